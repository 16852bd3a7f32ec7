package org.swathe.spectra.mzml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HexFormat;
import org.swathe.base.io.Decimals;

/**
 * The frame of an indexed mzML file with one list of entries: head, index and checksum. It is
 * written as text, because the index needs the byte offset of each entry. Arrays are not
 * compressed: zlib is slow on floats and gains little.
 */
final class MzmlDocument {
  private static final String HEAD =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <indexedmzML xmlns="http://psi.hupo.org/ms/mzml">
      <mzML xmlns="http://psi.hupo.org/ms/mzml" version="1.1.0">
      <cvList count="2">
      <cv id="MS" fullName="Proteomics Standards Initiative Mass Spectrometry Ontology" \
      URI="https://purl.obolibrary.org/obo/ms.obo"/>
      <cv id="UO" fullName="Unit Ontology" URI="https://purl.obolibrary.org/obo/uo.obo"/>
      </cvList>
      <fileDescription>
      <fileContent>""";

  private static final String PROVENANCE =
      """
      </fileContent>
      </fileDescription>
      <softwareList count="1">
      <software id="swathe" version="1">
      <cvParam cvRef="MS" accession="MS:1000799" name="custom unreleased software tool" value="Swathe"/>
      </software>
      </softwareList>
      <instrumentConfigurationList count="1">
      <instrumentConfiguration id="instrument">
      <cvParam cvRef="MS" accession="MS:1000031" name="instrument model" value=""/>
      </instrumentConfiguration>
      </instrumentConfigurationList>
      <dataProcessingList count="1">
      <dataProcessing id="written">
      <processingMethod order="0" softwareRef="swathe">
      <cvParam cvRef="MS" accession="MS:1000544" name="Conversion to mzML" value=""/>
      </processingMethod>
      </dataProcessing>
      </dataProcessingList>
      <run id="run" defaultInstrumentConfigurationRef="instrument">""";

  private final OutputStream out;
  private final String element;
  private final int count;
  private final MessageDigest checksum = sha1();
  private final StringBuilder text = new StringBuilder();
  private final StringBuilder index = new StringBuilder();
  private long offset;
  private int entries;

  MzmlDocument(OutputStream out, String element, Cv content, int count) {
    this.out = out;
    this.element = element;
    this.count = count;
    line(HEAD);
    param(content, "");
    line(PROVENANCE);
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

  /** Writes nothing for a value that is not finite. */
  void param(Cv term, double value, Cv unit) {
    if (Double.isFinite(value)) {
      beginParam(term, Decimals.exact(value));
      endParam(unit);
    }
  }

  void array(Cv type, Cv unit, float[] values) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(values.length * Float.BYTES);
    bytes.order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().put(values);
    array(type, unit, Cv.FLOAT32, bytes.array());
  }

  void array(Cv type, Cv unit, double[] values) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES);
    bytes.order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().put(values);
    array(type, unit, Cv.FLOAT64, bytes.array());
  }

  private void array(Cv type, Cv unit, Cv precision, byte[] bytes) throws IOException {
    byte[] base64 = Base64.getEncoder().encode(bytes);
    line("<binaryDataArray encodedLength=\"" + base64.length + "\">");
    param(precision, "");
    param(Cv.UNCOMPRESSED, "");
    beginParam(type, type == Cv.OTHER_ARRAY ? "Ion Mobility" : "");
    endParam(unit);
    text.append("<binary>");
    flush();
    write(base64);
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

  private static String escaped(String value) {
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
