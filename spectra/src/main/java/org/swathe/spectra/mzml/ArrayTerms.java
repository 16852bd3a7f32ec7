package org.swathe.spectra.mzml;

import java.nio.ByteOrder;
import org.swathe.base.io.XmlScanner;
import org.swathe.spectra.binary.Encoding;
import org.swathe.spectra.binary.Encoding.Compression;
import org.swathe.spectra.binary.Encoding.Numbers;

/** What the terms of a {@code binaryDataArray} say of its encoding. Nothing is assumed. */
final class ArrayTerms {
  static final String REMEDY = "Convert the file with: msconvert --mzML --zlib";

  private static final Cv[] REFUSED = {
    Cv.DELTA_ZLIB, Cv.PREDICTED_ZLIB, Cv.GRID, Cv.FLOAT16, Cv.TEXT
  };
  private static final Cv[] LINEAR = {Cv.LINEAR, Cv.LINEAR_ZLIB, Cv.LINEAR_ZSTD};
  private static final Cv[] PIC = {Cv.PIC, Cv.PIC_ZLIB, Cv.PIC_ZSTD};
  private static final Cv[] SLOF = {Cv.SLOF, Cv.SLOF_ZLIB, Cv.SLOF_ZSTD};
  private static final Cv[] ZLIB = {
    Cv.ZLIB, Cv.TRUNCATED_ZLIB, Cv.LINEAR_ZLIB, Cv.PIC_ZLIB, Cv.SLOF_ZLIB
  };
  private static final Cv[] ZSTD = {Cv.ZSTD, Cv.LINEAR_ZSTD, Cv.PIC_ZSTD, Cv.SLOF_ZSTD};
  private static final Cv[] UNPACKED = {Cv.UNCOMPRESSED, Cv.LINEAR, Cv.PIC, Cv.SLOF};

  private ArrayTerms() {}

  /** Refuses an array with any term that is not understood, since that may change its numbers. */
  static Encoding encoding(Terms terms, XmlScanner xml) {
    Cv refused = terms.first(REFUSED);
    String unknown = refused == null ? terms.unknown() : refused.toString();
    if (unknown != null) {
      throw xml.error("an array has the term " + unknown + ", which is not supported", REMEDY);
    }
    return new Encoding(numbers(terms, xml), ByteOrder.LITTLE_ENDIAN, compression(terms, xml));
  }

  /** Numpress comes first, because writers declare any type beside it. */
  private static Numbers numbers(Terms terms, XmlScanner xml) {
    if (terms.first(LINEAR) != null) {
      return Numbers.NUMPRESS_LINEAR;
    } else if (terms.first(PIC) != null) {
      return Numbers.NUMPRESS_PIC;
    } else if (terms.first(SLOF) != null) {
      return Numbers.NUMPRESS_SLOF;
    } else if (terms.has(Cv.FLOAT32)) {
      return Numbers.FLOAT32;
    } else if (terms.has(Cv.INT32)) {
      return Numbers.INT32;
    } else if (terms.has(Cv.INT64)) {
      return Numbers.INT64;
    } else if (terms.has(Cv.FLOAT64)) {
      return Numbers.FLOAT64;
    }
    throw xml.error("an array does not say what type its numbers are", REMEDY);
  }

  private static Compression compression(Terms terms, XmlScanner xml) {
    if (terms.first(ZLIB) != null) {
      return Compression.ZLIB;
    } else if (terms.first(ZSTD) != null) {
      return Compression.ZSTD;
    } else if (terms.has(Cv.SHUFFLED_ZSTD)) {
      return Compression.ZSTD_SHUFFLED;
    } else if (terms.has(Cv.DICTIONARY_ZSTD)) {
      return Compression.ZSTD_DICTIONARY;
    } else if (terms.first(UNPACKED) != null) {
      return Compression.NONE;
    }
    throw xml.error("an array does not say how it is compressed", REMEDY);
  }
}
