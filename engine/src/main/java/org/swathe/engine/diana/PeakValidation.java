package org.swathe.engine.diana;

/**
 * Which points of a stretch of traces support the expected ratios, for each pair of channels and
 * for each channel. A stretch has at most 64 points, so each answer is a {@link PointMask}.
 */
final class PeakValidation {
  /** The channels that have been reached are the bits of an int. */
  static final int MAX_CHANNELS = Integer.SIZE;

  /** The paper's ratio tolerance of 50%, taken as a factor so that a pair's order is free. */
  private static final float RATIO_TOLERANCE = 1.5f;

  private final long[] agreeing = new long[pairCount(MAX_CHANNELS)];
  private final long[] once = new long[MAX_CHANNELS];
  private final long[] twice = new long[MAX_CHANNELS];
  private final long[] trusted = new long[MAX_CHANNELS];
  private final int[] queue = new int[MAX_CHANNELS];
  private int channels;

  static int pairCount(int channels) {
    return channels * (channels - 1) / 2;
  }

  /** Compares every pair of channels wherever both have been {@code seen}. */
  void validate(float[][] traces, int channelCount, float[] expected, long[] seen) {
    begin(channelCount);
    for (int j = 1; j < channels; j++) {
      for (int i = 0; i < j; i++) {
        compare(traces, expected, i, j, seen[i] & seen[j]);
      }
    }
  }

  /**
   * The supplement's algorithm: trust spreads from the points of the peak's own candidates, the
   * {@code seeds}, to the points of other channels that agree with them and lie above the baseline.
   */
  void spread(
      float[][] traces, int channelCount, float[] expected, long[] seeds, long[] aboveBaseline) {
    begin(channelCount);
    int queued = 0;
    int reached = 0;
    for (int c = 0; c < channels; c++) {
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
      for (int other = 0; other < channels; other++) {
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

  int channels() {
    return channels;
  }

  /** Where a pair agrees. Pairs are numbered (0, 1), (0, 2), (1, 2), (0, 3) and so on. */
  long agreeing(int pair) {
    return agreeing[pair];
  }

  long agreeingWithAny(int channel) {
    return once[channel];
  }

  /** Where two of a channel's pairs agree, or its only one. */
  long valid(int channel) {
    return channels == 2 ? once[channel] : twice[channel];
  }

  /** The points at which at least half as many pairs agree as at an average one. */
  long wellSupported(int width) {
    int total = 0;
    for (int pair = 0; pair < pairCount(channels); pair++) {
      total += Long.bitCount(agreeing[pair]);
    }
    long points = 0;
    for (int t = 0; t < width; t++) {
      long here = 0;
      for (int pair = 0; pair < pairCount(channels); pair++) {
        here += agreeing[pair] >>> t & 1;
      }
      points |= (2 * here * width >= total ? 1L : 0) << t;
    }
    return points;
  }

  private void begin(int channelCount) {
    channels = channelCount;
    for (int c = 0; c < channels; c++) {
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
