package org.swathe.spectra.mzml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.swathe.base.io.Decimals;

/**
 * The frame of an indexed mzML file with one list of entries, its index and its checksum. It is
 * written as text, because the index needs the byte offset of each entry.
 */
final class MzmlDocument {
  private final OutputStream out;
  private final String element;
  private final int count;
  private final MessageDigest checksum = sha1();
  private final StringBuilder text = new StringBuilder();
  private final StringBuilder index = new StringBuilder();
  private long offset;
  private int entries;

  /** The head is to be written next, and then {@link #beginList} called. */
  MzmlDocument(OutputStream out, String element, int count) {
    this.out = out;
    this.element = element;
    this.count = count;
  }

  void beginList() {
    line("<" + element + "List count=\"" + count + "\" defaultDataProcessingRef=\"written\">");
  }

  int entries() {
    return entries;
  }

  void beginEntry(String id, int points) throws IOException {
    flush();
    index.append("<offset idRef=\"" + escaped(id) + "\">" + offset + "</offset>\n");
    text.append("<" + element + " index=\"" + entries++ + "\" id=\"" + escaped(id));
    line("\" defaultArrayLength=\"" + points + "\">");
  }

  void endEntry() {
    line("</" + element + ">");
  }

  void line(String markup) {
    text.append(markup).append('\n');
  }

  void param(Cv term, String value) {
    beginParam(term, escaped(value));
    line("/>");
  }

  /** For a term that is only ever written in the head. */
  void param(String accession, String name, String value) {
    line(
        "<cvParam cvRef=\"MS\" accession=\""
            + accession
            + "\" name=\""
            + name
            + "\" value=\""
            + escaped(value)
            + "\"/>");
  }

  /** Writes nothing for a value that is not finite. */
  void param(Cv term, double value, Cv unit) {
    if (Double.isFinite(value)) {
      beginParam(term, Decimals.exact(value));
      endParam(unit);
    }
  }

  void arrays(List<EncodedArray> arrays) throws IOException {
    line("<binaryDataArrayList count=\"" + arrays.size() + "\">");
    for (EncodedArray array : arrays) {
      array(array);
    }
    line("</binaryDataArrayList>");
  }

  private void array(EncodedArray array) throws IOException {
    line("<binaryDataArray encodedLength=\"" + array.base64().length + "\">");
    param(array.precision(), "");
    param(array.compression(), "");
    beginParam(array.type(), array.type() == Cv.OTHER_ARRAY ? "Ion Mobility" : "");
    endParam(array.unit());
    text.append("<binary>");
    flush();
    write(array.base64());
    line("</binary>\n</binaryDataArray>");
  }

  void finish() throws IOException {
    if (entries != count) {
      throw new IllegalArgumentException(count + " entries were announced, " + entries + " given");
    }
    line("</" + element + "List>\n</run>\n</mzML>");
    flush();
    line("<indexList count=\"1\">\n<index name=\"" + element + "\">");
    text.append(index);
    line("</index>\n</indexList>\n<indexListOffset>" + offset + "</indexListOffset>");
    text.append("<fileChecksum>");
    flush();
    line(HexFormat.of().formatHex(checksum.digest()) + "</fileChecksum>\n</indexedmzML>");
    flush();
  }

  private void beginParam(Cv term, String value) {
    if (term.accession.isEmpty()) {
      text.append("<userParam type=\"xsd:double\"");
    } else {
      text.append("<cvParam cvRef=\"MS\" accession=\"").append(term.accession).append('"');
    }
    text.append(" name=\"").append(term.label).append("\" value=\"").append(value).append('"');
  }

  private void endParam(Cv unit) {
    text.append(" unitCvRef=\"").append(unit.accession, 0, 2);
    text.append("\" unitAccession=\"").append(unit.accession);
    text.append("\" unitName=\"").append(unit.label).append("\"/>\n");
  }

  private void flush() throws IOException {
    write(text.toString().getBytes(UTF_8));
    text.setLength(0);
  }

  private void write(byte[] bytes) throws IOException {
    out.write(bytes);
    checksum.update(bytes);
    offset += bytes.length;
  }

  static String escaped(String value) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      switch (c) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '"' -> escaped.append("&quot;");
        default -> escaped.append(c < ' ' || c >= 0xfffe ? ' ' : c);
      }
    }
    return escaped.toString();
  }

  private static MessageDigest sha1() {
    try {
      return MessageDigest.getInstance("SHA-1");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-1", e);
    }
  }
}
