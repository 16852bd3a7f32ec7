package org.swathe.base.io;

/** The limits that all XML is held to, and the words for its faults. */
final class XmlFaults {
  /** The formats read here nest about ten deep. */
  static final int MAX_DEPTH = 100;

  /** A parser needs up to six bytes of heap for each of these; real tags have a few thousand. */
  static final int MAX_TOKEN_BYTES = 16 << 20;

  static final String TOO_DEEP = "elements nest deeper than the limit of " + MAX_DEPTH;
  static final String TOO_LONG =
      "a tag or text is longer than the limit of " + (MAX_TOKEN_BYTES >> 20) + " MB";
  static final String TRUNCATED = "the XML ends too early, so the file is truncated";
  static final String REMEDY = "Copy or export the file again";

  private XmlFaults() {}

  static String malformed(String detail) {
    return "this is not well-formed XML (" + shortened(detail, 160) + ")";
  }

  static String notANumber(String attribute, String value) {
    return attribute + "=\"" + shortened(value, 40) + "\" is not a number";
  }

  private static String shortened(String text, int length) {
    return text.substring(0, Math.min(text.length(), length));
  }
}
