package org.swathe.base.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.swathe.base.BadInputException;

/**
 * A cursor like {@link Xml} for run files, which works on the bytes and allocates nothing for an
 * element that is only looked at. It checks that tags are whole and nest, and nothing else; it
 * knows no DTD, and no entity beyond the five of XML.
 *
 * <p>Aalto takes three times as long on a run of 2 GB, cold or warm, and no threads can share this
 * step.
 */
public final class XmlScanner implements AutoCloseable {
  private static final ByteSink IGNORED = (bytes, offset, length) -> {};
  private static final Pattern ENTITY =
      Pattern.compile("&(?:(lt|gt|amp|quot|apos)|#(\\d{1,6})|#x(\\p{XDigit}{1,5}));");

  private final XmlBytes in;
  private final XmlTag tag = new XmlTag();
  private final DecimalParser decimals = new DecimalParser();
  private final int[] openNames = new int[XmlFaults.MAX_DEPTH];
  private int depth;

  private XmlScanner(Path file) {
    in = new XmlBytes(file);
  }

  /** Opens a file with the cursor on its root element. */
  public static XmlScanner open(Path file) {
    XmlScanner xml = new XmlScanner(file);
    try {
      xml.nextDescendant(0);
      return xml;
    } catch (BadInputException e) {
      xml.close();
      throw e;
    }
  }

  public Path file() {
    return in.file;
  }

  /** The number of open elements: 1 on the root. */
  public int depth() {
    return depth;
  }

  /** Whether the current element has that name, with any prefix. */
  public boolean is(String name) {
    return tag.name == name.hashCode();
  }

  /** Moves to the next element at any level inside the open one at that depth; false at its end. */
  public boolean nextDescendant(int ancestorDepth) {
    while (depth >= ancestorDepth) {
      if (advance(IGNORED)) {
        return true;
      }
    }
    return false;
  }

  /** An attribute of the current element; empty if it is missing. */
  public String attribute(String name) {
    int found = tag.find(name);
    return found < 0 ? "" : decoded(in.buffer, tag.valueFrom[found], tag.valueTo[found]);
  }

  /** The hash code of an ASCII attribute, to look it up by without making a string of it. */
  public int attributeHash(String name) {
    int found = tag.find(name);
    int hash = 0;
    if (found >= 0) {
      for (int i = tag.valueFrom[found]; i < tag.valueTo[found]; i++) {
        hash = 31 * hash + in.buffer[i];
      }
    }
    return hash;
  }

  /** A numeric attribute of the current element, or {@code absent} if it is missing or blank. */
  public double number(String name, double absent) {
    int found = tag.find(name);
    if (found < 0) {
      return absent;
    }
    double number = decimals.parse(in.buffer, tag.valueFrom[found], tag.valueTo[found]);
    return Double.isNaN(number) ? unusualNumber(name, absent) : number;
  }

  /** The text inside the current element, which is read to its end. */
  public String text() {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    rawText(
        (bytes, offset, length) -> {
          if (text.size() + length > XmlFaults.MAX_TOKEN_BYTES) {
            throw error(XmlFaults.TOO_LONG);
          }
          text.write(bytes, offset, length);
        });
    return decoded(text.toByteArray(), 0, text.size());
  }

  /** As {@link #text}, of any length and with entities as they stand. */
  public void rawText(ByteSink sink) {
    for (int element = depth; depth >= element; ) {
      advance(sink);
    }
  }

  /** A fault at the current line. */
  public BadInputException error(String cause, String remedy) {
    return in.error(cause, remedy);
  }

  /** A fault at the current line that only a fresh export can mend. */
  public BadInputException error(String cause) {
    return error(cause, XmlFaults.REMEDY);
  }

  @Override
  public void close() {
    in.close();
  }

  /** Passes text and one piece of markup, and tells whether that began an element. */
  private boolean advance(ByteSink text) {
    if (tag.empty) {
      tag.empty = false;
      depth--;
      return false;
    }
    in.toMarkup(text);
    byte kind = in.peek(1);
    if (kind == '!' || kind == '?') {
      passDeclaration(text);
      return false;
    }
    scanTag(kind == '/' ? 2 : 1);
    if (kind == '/') {
      if (depth == 0 || tag.empty || openNames[--depth] != tag.name) {
        throw error(XmlFaults.malformed("an end tag does not match its start tag"));
      }
      return false;
    }
    if (depth == XmlFaults.MAX_DEPTH) {
      throw error(XmlFaults.TOO_DEEP);
    }
    openNames[depth++] = tag.name;
    return true;
  }

  private void scanTag(int nameOffset) {
    int after;
    while ((after = tag.scan(in.buffer, in.position + nameOffset, in.end)) == XmlTag.INCOMPLETE) {
      in.extend();
    }
    if (after == XmlTag.MALFORMED) {
      throw error(XmlFaults.malformed("a tag is damaged"));
    }
    in.position = after;
  }

  /** The declarations inside a DTD are passed one by one, like the DTD's own opening. */
  private void passDeclaration(ByteSink text) {
    if (in.at("<![CDATA[")) {
      in.past("[CDATA[", IGNORED);
      in.past("]]>", text);
    } else {
      in.past(in.at("<!--") ? "-->" : in.at("<?") ? "?>" : ">", IGNORED);
    }
  }

  private double unusualNumber(String name, double absent) {
    String value = attribute(name).strip();
    if (value.isEmpty() || value.equalsIgnoreCase("NaN")) {
      return absent;
    }
    double number = decimals.parse(value);
    if (Double.isNaN(number)) {
      throw error(XmlFaults.notANumber(name, value));
    }
    return number;
  }

  /** Bytes that are not UTF-8 are taken as ISO-8859-1, the other encoding that writers declare. */
  private static String decoded(byte[] bytes, int from, int to) {
    String text = new String(bytes, from, to - from, UTF_8);
    if (text.indexOf('\ufffd') >= 0) {
      text = new String(bytes, from, to - from, ISO_8859_1);
    }
    return text.indexOf('&') < 0
        ? text
        : ENTITY.matcher(text).replaceAll(entity -> Matcher.quoteReplacement(character(entity)));
  }

  private static String character(MatchResult entity) {
    if (entity.group(1) == null) {
      String decimal = entity.group(2);
      return Character.toString(
          decimal == null ? Integer.parseInt(entity.group(3), 16) : Integer.parseInt(decimal));
    }
    return switch (entity.group(1)) {
      case "lt" -> "<";
      case "gt" -> ">";
      case "amp" -> "&";
      case "quot" -> "\"";
      default -> "'";
    };
  }
}
