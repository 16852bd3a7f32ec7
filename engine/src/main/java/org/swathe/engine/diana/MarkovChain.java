package org.swathe.engine.diana;

/**
 * A two-state chain of agreement and disagreement with an expected ratio, counted from a trace.
 * Every count starts at one, so that no sequence is impossible and none is certain.
 */
final class MarkovChain {
  private final double[] endsAgreeing = new double[PointMask.MAX_POINTS + 1];
  private final double[] endsDisagreeing = new double[PointMask.MAX_POINTS + 1];
  private int stays;
  private int leaves;
  private int enters;
  private int staysOut;

  void clear() {
    stays = 0;
    leaves = 0;
    enters = 0;
    staysOut = 0;
  }

  /** Adds the steps between the first {@code length} points; set bits are points that agree. */
  void count(long agreeing, int length) {
    count(agreeing, agreeing >>> 1, PointMask.range(0, length - 1));
  }

  /** Adds the step from each of the points in {@code steps} to the {@code next} one. */
  void count(long agreeing, long next, long steps) {
    stays += Long.bitCount(agreeing & next & steps);
    leaves += Long.bitCount(agreeing & ~next & steps);
    enters += Long.bitCount(~agreeing & next & steps);
    staysOut += Long.bitCount(~agreeing & ~next & steps);
  }

  /** The four counts in 24 bits; distinct for distinct chains counted from a single mask. */
  int packedCounts() {
    return stays << 18 | leaves << 12 | enters << 6 | staysOut;
  }

  /**
   * ln P(at least {@code agreeing} of {@code width} points agree), the first point drawn from the
   * chain's stationary distribution.
   */
  double lnTail(int agreeing, int width) {
    if (agreeing == 0) {
      return 0;
    }
    double stay = (stays + 1.0) / (stays + leaves + 2);
    double enter = (enters + 1.0) / (enters + staysOut + 2);
    // Both arrays are indexed by the disagreements so far; sequences with too many drop out.
    int allowed = width - agreeing;
    for (int misses = 0; misses <= allowed; misses++) {
      endsAgreeing[misses] = 0;
      endsDisagreeing[misses] = 0;
    }
    endsAgreeing[0] = enter / (enter + 1 - stay);
    endsDisagreeing[1] = 1 - endsAgreeing[0];
    for (int point = 1; point < width; point++) {
      for (int misses = Math.min(allowed, point + 1); misses > 0; misses--) {
        endsAgreeing[misses] = endsAgreeing[misses] * stay + endsDisagreeing[misses] * enter;
        endsDisagreeing[misses] =
            endsAgreeing[misses - 1] * (1 - stay) + endsDisagreeing[misses - 1] * (1 - enter);
      }
      endsAgreeing[0] *= stay;
    }
    double tail = 0;
    for (int misses = 0; misses <= allowed; misses++) {
      tail += endsAgreeing[misses] + endsDisagreeing[misses];
    }
    return Math.log(Math.max(tail, Double.MIN_NORMAL));
  }
}
