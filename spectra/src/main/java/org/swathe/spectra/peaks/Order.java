package org.swathe.spectra.peaks;

import java.util.Arrays;

/** Sorts the places of floats by their bits, which is by value for those that are not negative. */
public final class Order {
  private static final int DIGIT_BITS = 11;
  private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

  /** Below this, clearing the counts of a radix sort costs more than comparing does. */
  private static final int RADIX_FROM = 512;

  private Order() {}

  /** The places by rising value. Ties keep their order. */
  public static int[] of(float[] values) {
    long[] keys = new long[values.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = (long) (Float.floatToRawIntBits(values[i]) & Integer.MAX_VALUE) << Integer.SIZE | i;
    }
    if (keys.length < RADIX_FROM) {
      Arrays.sort(keys);
    } else {
      long[] spare = new long[keys.length];
      sortByDigit(keys, spare, Integer.SIZE);
      sortByDigit(spare, keys, Integer.SIZE + DIGIT_BITS);
      sortByDigit(keys, spare, Integer.SIZE + 2 * DIGIT_BITS);
      keys = spare;
    }
    int[] places = new int[keys.length];
    for (int i = 0; i < places.length; i++) {
      places[i] = (int) keys[i];
    }
    return places;
  }

  private static void sortByDigit(long[] from, long[] to, int shift) {
    int[] starts = new int[DIGIT_MASK + 2];
    for (long key : from) {
      starts[((int) (key >>> shift) & DIGIT_MASK) + 1]++;
    }
    for (int digit = 1; digit < starts.length; digit++) {
      starts[digit] += starts[digit - 1];
    }
    for (long key : from) {
      to[starts[(int) (key >>> shift) & DIGIT_MASK]++] = key;
    }
  }
}
