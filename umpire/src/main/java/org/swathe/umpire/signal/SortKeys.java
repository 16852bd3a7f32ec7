package org.swathe.umpire.signal;

/** Sorts parallel arrays without boxing: a key holds a value above the index it came from. */
public final class SortKeys {
  private SortKeys() {}

  /** The value must not be negative, so that its bits sort as it does. */
  public static long of(float value, int index) {
    return (long) Float.floatToRawIntBits(value) << 32 | index;
  }

  public static int index(long key) {
    return (int) key;
  }

  public static float value(long key) {
    return Float.intBitsToFloat((int) (key >>> 32));
  }

  /** The values at the keys' indexes. */
  public static float[] arrange(float[] values, long[] keys) {
    float[] arranged = new float[keys.length];
    for (int i = 0; i < keys.length; i++) {
      arranged[i] = values[index(keys[i])];
    }
    return arranged;
  }

  static int[] arrange(int[] values, long[] keys) {
    int[] arranged = new int[keys.length];
    for (int i = 0; i < keys.length; i++) {
      arranged[i] = values[index(keys[i])];
    }
    return arranged;
  }
}
