package org.swathe.engine.diana;

/**
 * Which points of a stretch of traces support the expected ratios, for each pair of transitions and
 * for each transition. A stretch has at most 64 points, so each answer is a {@link PointMask}.
 */
final class PeakValidation {
  /** The transitions that have been reached are the bits of an int. */
  static final int MAX_TRANSITIONS = Integer.SIZE;

  /** The paper's ratio tolerance of 50%, taken as a factor so that a pair's order is free. */
  private static final float RATIO_TOLERANCE = 1.5f;

  private final long[] agreeing = new long[pairCount(MAX_TRANSITIONS)];
  private final long[] once = new long[MAX_TRANSITIONS];
  private final long[] twice = new long[MAX_TRANSITIONS];
  private final long[] trusted = new long[MAX_TRANSITIONS];
  private final int[] queue = new int[MAX_TRANSITIONS];
  private int transitions;

  static int pairCount(int transitions) {
    return transitions * (transitions - 1) / 2;
  }

  /** Compares every pair of transitions wherever both have been {@code seen}. */
  void validate(float[][] traces, int transitionCount, float[] expected, long[] seen) {
    begin(transitionCount);
    for (int j = 1; j < transitions; j++) {
      for (int i = 0; i < j; i++) {
        compare(traces, expected, i, j, seen[i] & seen[j]);
      }
    }
  }

  /**
   * The supplement's algorithm: trust spreads from the points of the peak's own candidates, the
   * {@code seeds}, to the points of other transitions that agree with them and lie above the
   * baseline.
   */
  void spread(
      float[][] traces, int transitionCount, float[] expected, long[] seeds, long[] aboveBaseline) {
    begin(transitionCount);
    int queued = 0;
    int reached = 0;
    for (int c = 0; c < transitions; c++) {
      trusted[c] = seeds[c];
      if (seeds[c] != 0) {
        queue[queued++] = c;
        reached |= 1 << c;
      }
    }
    int visited = 0;
    for (int next = 0; next < queued; next++) {
      int current = queue[next];
      visited |= 1 << current;
      for (int other = 0; other < transitions; other++) {
        if ((visited >>> other & 1) != 0) {
          continue;
        }
        long points = trusted[current] & aboveBaseline[other];
        trusted[other] |=
            compare(traces, expected, Math.min(current, other), Math.max(current, other), points);
        if ((reached >>> other & 1) == 0) {
          queue[queued++] = other;
          reached |= 1 << other;
        }
      }
    }
  }

  int transitions() {
    return transitions;
  }

  /** Where a pair agrees. Pairs are numbered (0, 1), (0, 2), (1, 2), (0, 3) and so on. */
  long agreeing(int pair) {
    return agreeing[pair];
  }

  long agreeingWithAny(int transition) {
    return once[transition];
  }

  /** Where two of a transition's pairs agree, or its only one. */
  long valid(int transition) {
    return transitions == 2 ? once[transition] : twice[transition];
  }

  /** The points at which at least half as many pairs agree as at an average one. */
  long wellSupported(int width) {
    int total = 0;
    for (int pair = 0; pair < pairCount(transitions); pair++) {
      total += Long.bitCount(agreeing[pair]);
    }
    long points = 0;
    for (int t = 0; t < width; t++) {
      long here = 0;
      for (int pair = 0; pair < pairCount(transitions); pair++) {
        here += agreeing[pair] >>> t & 1;
      }
      points |= (2 * here * width >= total ? 1L : 0) << t;
    }
    return points;
  }

  private void begin(int transitionCount) {
    transitions = transitionCount;
    for (int c = 0; c < transitions; c++) {
      once[c] = 0;
      twice[c] = 0;
    }
  }

  private long compare(float[][] traces, float[] expected, int i, int j, long points) {
    long mask = 0;
    for (long rest = points; rest != 0; rest &= rest - 1) {
      int t = Long.numberOfTrailingZeros(rest);
      float first = traces[i][t] * expected[j];
      float second = traces[j][t] * expected[i];
      // Both differences are negative where the pair agrees; a branch would often mispredict.
      long signs =
          Float.floatToRawIntBits(first - second * RATIO_TOLERANCE)
              & Float.floatToRawIntBits(second - first * RATIO_TOLERANCE);
      mask |= signs >>> 63 << t;
    }
    agreeing[pairCount(j) + i] = mask;
    twice[i] |= once[i] & mask;
    twice[j] |= once[j] & mask;
    once[i] |= mask;
    once[j] |= mask;
    return mask;
  }
}
