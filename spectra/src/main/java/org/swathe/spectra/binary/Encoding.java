package org.swathe.spectra.binary;

import java.nio.ByteOrder;

/** How an array of numbers became bytes: first the number format, then the compression. */
public record Encoding(Numbers numbers, ByteOrder order, Compression compression) {

  /** How each number is stored. */
  public enum Numbers {
    FLOAT32(4),
    FLOAT64(8),
    INT32(4),
    INT64(8),
    NUMPRESS_LINEAR(1),
    NUMPRESS_PIC(1),
    NUMPRESS_SLOF(1);

    /** The size of a number, or 1 where it varies. */
    final int bytes;

    Numbers(int bytes) {
      this.bytes = bytes;
    }
  }

  /** How the stored numbers are compressed. */
  public enum Compression {
    NONE,
    ZLIB,
    ZSTD,
    ZSTD_SHUFFLED,
    ZSTD_DICTIONARY
  }
}
