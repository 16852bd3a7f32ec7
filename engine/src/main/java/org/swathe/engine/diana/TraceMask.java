package org.swathe.engine.diana;

import java.util.Arrays;

/** A set of points of a whole trace, read and written as {@link PointMask}s. */
final class TraceMask {
  private long[] bits = new long[0];
  private int words;

  void clear(int length) {
    words = (length + Long.SIZE - 1) / Long.SIZE;
    // A spare word lets the last be read and written like any other.
    if (bits.length <= words) {
      bits = new long[words + 1];
    }
    Arrays.fill(bits, 0, words + 1, 0);
  }

  /** Adds {@code points}, which are counted from the point {@code first}. */
  void add(long points, int first) {
    int shift = first % Long.SIZE;
    bits[first / Long.SIZE] |= points << shift;
    bits[first / Long.SIZE + 1] |= shift == 0 ? 0 : points >>> (Long.SIZE - shift);
  }

  int words() {
    return words;
  }

  /** The 64 points from {@code 64 * word} on. */
  long word(int word) {
    return bits[word];
  }

  /** The same, one point later. */
  long following(int word) {
    return (bits[word] >>> 1) | (bits[word + 1] << (Long.SIZE - 1));
  }
}
