package org.swathe.classifier;

/** Orders scores without boxing them. */
final class ScoreOrder {
  private static final int DIGIT_BITS = 11;
  private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

  private ScoreOrder() {}

  /** The indices from the highest score to the lowest, NaN last; ties keep their order. */
  static int[] descending(double[] scores) {
    int n = scores.length;
    long[] keys = new long[n];
    int[] order = new int[n];
    for (int i = 0; i < n; i++) {
      // Adding zero turns -0.0 into 0.0; the flip makes unsigned order the reverse of numeric.
      long bits = Double.doubleToRawLongBits(scores[i] + 0.0);
      keys[i] = Double.isNaN(scores[i]) ? -1 : bits < 0 ? bits : bits ^ Long.MAX_VALUE;
      order[i] = i;
    }
    int[] next = new int[n];
    for (int shift = 0; shift < Long.SIZE; shift += DIGIT_BITS) {
      sortByDigit(keys, shift, order, next);
      int[] spare = order;
      order = next;
      next = spare;
    }
    return order;
  }

  private static void sortByDigit(long[] keys, int shift, int[] order, int[] into) {
    int[] starts = new int[DIGIT_MASK + 2];
    for (long key : keys) {
      starts[((int) (key >>> shift) & DIGIT_MASK) + 1]++;
    }
    for (int digit = 0; digit < DIGIT_MASK; digit++) {
      starts[digit + 1] += starts[digit];
    }
    for (int index : order) {
      into[starts[(int) (keys[index] >>> shift) & DIGIT_MASK]++] = index;
    }
  }

  /** The rank after the last score that ties with the one at {@code rank}. */
  static int endOfTie(double[] scores, int[] order, int rank) {
    int end = rank + 1;
    while (end < order.length
        && !(scores[order[end]] < scores[order[rank]])
        && Double.isNaN(scores[order[end]]) == Double.isNaN(scores[order[rank]])) {
      end++;
    }
    return end;
  }
}
