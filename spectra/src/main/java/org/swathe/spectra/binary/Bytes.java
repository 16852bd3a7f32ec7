package org.swathe.spectra.binary;

import java.util.Arrays;

/** A byte array that is used again and again, and grows up to a limit. */
final class Bytes {
  private final int limit;
  byte[] array = new byte[1 << 12];
  int length;

  Bytes(int limit) {
    this.limit = limit;
  }

  /** Makes room for that many bytes in all, keeping the content. */
  void reserve(long capacity) {
    if (capacity > limit) {
      throw BadArrayException.tooLong();
    }
    if (capacity > array.length) {
      array = Arrays.copyOf(array, (int) Math.min(limit, Math.max(capacity, 2L * array.length)));
    }
  }

  void append(byte[] bytes, int offset, int count) {
    reserve((long) length + count);
    System.arraycopy(bytes, offset, array, length, count);
    length += count;
  }
}
