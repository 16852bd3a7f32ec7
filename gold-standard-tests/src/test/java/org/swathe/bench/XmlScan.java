package org.swathe.bench;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.swathe.base.io.XmlScanner;

/** Prints how long it takes to visit a run's terms and base64 text, which no threads can share. */
public final class XmlScan {
  private XmlScan() {}

  /** The argument is an mzML run. The first round may have to read it from disk. */
  public static void main(String[] args) throws IOException, XMLStreamException {
    for (int round = 0; round < 4; round++) {
      long start = System.nanoTime();
      long seen = round % 2 == 0 ? byAalto(Path.of(args[0])) : byScanner(Path.of(args[0]));
      System.out.printf(
          Locale.ROOT,
          "%6.2f s  %s, %d terms and characters%n",
          (System.nanoTime() - start) / 1e9,
          round % 2 == 0 ? "Aalto" : "XmlScanner",
          seen);
    }
  }

  private static long byScanner(Path run) {
    long[] seen = {0};
    try (XmlScanner xml = XmlScanner.open(run)) {
      while (xml.nextDescendant(1)) {
        if (xml.is("cvParam")) {
          seen[0] += xml.attributeHash("accession") == 0 ? 0 : 1;
        } else if (xml.is("binary")) {
          xml.rawText((bytes, offset, length) -> seen[0] += length);
        }
      }
    }
    return seen[0];
  }

  private static long byAalto(Path run) throws IOException, XMLStreamException {
    long seen = 0;
    try (InputStream in = Files.newInputStream(run)) {
      XMLStreamReader xml = new InputFactoryImpl().createXMLStreamReader(in);
      while (xml.hasNext()) {
        String name = xml.next() == XMLStreamReader.START_ELEMENT ? xml.getLocalName() : "";
        if (name.equals("cvParam")) {
          seen += xml.getAttributeValue(null, "accession") == null ? 0 : 1;
        } else if (name.equals("binary")) {
          while (xml.next() == XMLStreamReader.CHARACTERS) {
            seen += xml.getTextLength();
          }
        }
      }
    }
    return seen;
  }
}
