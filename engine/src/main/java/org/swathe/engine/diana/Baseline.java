package org.swathe.engine.diana;

/** The median of a sliding window of 20 points, and at least 1. The window shrinks at the ends. */
final class Baseline {
  private static final int WINDOW = 20;
  private static final float LOWEST = 1;

  private final float[] sorted = new float[WINDOW];
  private int size;

  void compute(float[] trace, int length, float[] into) {
    size = 0;
    for (int t = 0; t < Math.min(length, WINDOW / 2 - 1); t++) {
      insert(trace[t]);
    }
    for (int t = 0; t < length; t++) {
      int leaving = t - WINDOW / 2 - 1;
      int entering = t + WINDOW / 2 - 1;
      // In a sparse trace one zero mostly replaces another.
      boolean unchanged = leaving >= 0 && entering < length && trace[leaving] == trace[entering];
      if (!unchanged && leaving >= 0) {
        remove(trace[leaving]);
      }
      if (!unchanged && entering < length) {
        insert(trace[entering]);
      }
      into[t] = Math.max(LOWEST, (sorted[(size - 1) / 2] + sorted[size / 2]) / 2);
    }
  }

  private void insert(float value) {
    int at = size++;
    for (; at > 0 && sorted[at - 1] > value; at--) {
      sorted[at] = sorted[at - 1];
    }
    sorted[at] = value;
  }

  private void remove(float value) {
    int at = --size;
    while (at > 0 && sorted[at] != value) {
      at--;
    }
    System.arraycopy(sorted, at + 1, sorted, at, size - at);
  }
}
