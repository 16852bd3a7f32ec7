package org.swathe.base.io;

import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.END_DOCUMENT;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;
import org.codehaus.stax2.XMLInputFactory2;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;
import org.swathe.base.BadInputException;

/**
 * A cursor over the elements of an XML file, which may be packed. It reads no DTD and resolves no
 * entity, and every fault is a {@link BadInputException} with the line. To visit children:
 *
 * <pre>{@code
 * for (int parent = xml.depth(); xml.nextChild(parent); ) {
 *   if (xml.name().equals("peptide")) { ... }
 * }
 * }</pre>
 */
public final class Xml implements AutoCloseable {
  private final Path file;
  private final TokenLimit bytes;
  private final XMLStreamReader2 parser;
  private int depth;

  private Xml(Path file, TokenLimit bytes) {
    this.file = file;
    this.bytes = bytes;
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
    try {
      parser = (XMLStreamReader2) factory.createXMLStreamReader(bytes);
    } catch (XMLStreamException | IllegalArgumentException e) {
      throw new BadInputException(file, malformed(e), "Check that it is the right file");
    }
  }

  /** Opens a file with the cursor on its root element. */
  public static Xml open(Path file) {
    TokenLimit bytes = new TokenLimit(InputFile.open(file));
    try {
      Xml xml = new Xml(file, bytes);
      if (!xml.nextDescendant(0)) {
        throw new BadInputException(file, "it holds no XML", "Check that it is the right file");
      }
      return xml;
    } catch (BadInputException e) {
      close(file, bytes);
      throw e;
    }
  }

  public Path file() {
    return file;
  }

  /** The number of open elements: 1 on the root. */
  public int depth() {
    return depth;
  }

  /** The current element's name, without a prefix. */
  public String name() {
    return parser.getLocalName();
  }

  /** Moves to the next child of the open element at that depth; false at that element's end. */
  public boolean nextChild(int parentDepth) {
    while (nextDescendant(parentDepth)) {
      if (depth == parentDepth + 1) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the next element at any level inside the open one at that depth; false at its end. */
  public boolean nextDescendant(int ancestorDepth) {
    while (depth >= ancestorDepth && parser.getEventType() != END_DOCUMENT) {
      if (advance() == START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  /** An attribute of the current element. */
  public @Nullable String attribute(String name) {
    return parser.getAttributeValue(null, name);
  }

  /** An attribute of the current element, or {@code absent}. */
  public String attribute(String name, String absent) {
    String value = attribute(name);
    return value == null ? absent : value;
  }

  /** A numeric attribute of the current element, or {@code absent} if it is missing or blank. */
  public double number(String name, double absent) {
    String value = attribute(name, "");
    try {
      return value.isBlank() ? absent : Double.parseDouble(value);
    } catch (NumberFormatException e) {
      throw error(XmlFaults.notANumber(name, value));
    }
  }

  /** The text inside the current element, which is read to its end. */
  public String text() {
    StringBuilder text = new StringBuilder();
    for (int element = depth; depth >= element; ) {
      int event = advance();
      if (event == CHARACTERS || event == CDATA) {
        text.append(parser.getTextCharacters(), parser.getTextStart(), parser.getTextLength());
      }
      if (text.length() > XmlFaults.MAX_TOKEN_BYTES) {
        throw error(XmlFaults.TOO_LONG);
      }
    }
    return text.toString();
  }

  /** This cursor as a StAX reader, with the same limits and errors, for a binder such as JAXB. */
  public XMLStreamReader reader() {
    return new StreamReaderDelegate(parser) {
      @Override
      public int next() {
        return advance();
      }
    };
  }

  public int line() {
    return parser.getLocation().getLineNumber();
  }

  /** A fault at the current line. */
  public BadInputException error(String cause, String remedy) {
    return new BadInputException(file, "line " + line(), cause, remedy);
  }

  /** A fault at the current line that only a fresh export can mend. */
  public BadInputException error(String cause) {
    return error(cause, XmlFaults.REMEDY);
  }

  @Override
  public void close() {
    close(file, bytes);
  }

  private static void close(Path file, TokenLimit bytes) {
    try {
      bytes.close();
    } catch (IOException e) {
      throw InputFile.unreadable(file, e);
    }
  }

  private int advance() {
    int event;
    try {
      event = parser.next();
    } catch (BadInputException e) {
      throw e;
    } catch (XMLStreamException | RuntimeException e) {
      // Aalto meets some malformed bytes with unchecked exceptions.
      throw bytes.tokenTooLong() ? error(XmlFaults.TOO_LONG) : error(malformed(e));
    }
    bytes.tokenEnded();
    if (event == START_ELEMENT && ++depth > XmlFaults.MAX_DEPTH) {
      throw error(XmlFaults.TOO_DEEP);
    }
    if (event == END_ELEMENT) {
      depth--;
    }
    return event;
  }

  private static String malformed(Exception e) {
    String detail = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
    return detail.toLowerCase(Locale.ROOT).contains("end-of-input") || detail.contains("EOF")
        ? XmlFaults.TRUNCATED
        : XmlFaults.malformed(detail);
  }
}
