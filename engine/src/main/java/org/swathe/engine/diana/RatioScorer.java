package org.swathe.engine.diana;

/**
 * DIANA's two kinds of score for a peak that is already picked, on a short stretch of unsmoothed
 * traces. Each thread needs its own; it allocates nothing.
 */
public final class RatioScorer {
  /** Sparse traces give few distinct chains, so this many slots answer nearly every question. */
  private static final int CACHE_BITS = 13;

  private final PeakValidation validation = new PeakValidation();
  private final CorrectedTraces corrected = new CorrectedTraces();
  private final MarkovChain chain = new MarkovChain();
  private final long[] seen = new long[PeakValidation.MAX_TRANSITIONS];
  private final long[] cachedKeys = new long[1 << CACHE_BITS];
  private final float[] cachedLnTails = new float[1 << CACHE_BITS];
  private float ratioScore;
  private float correlation;

  /**
   * Scores the peak {@code [from, to)}. The Markov chains are counted over the whole stretch.
   *
   * @param traces by transition, {@code length} points each, zero where nothing was seen
   * @param transitions how many traces to use; those beyond 32 are ignored
   * @param expected the transitions' relative intensities, on any scale
   * @param length at most 64
   */
  public void score(
      float[][] traces, int transitions, float[] expected, int length, int from, int to) {
    if (length > PointMask.MAX_POINTS) {
      throw new IllegalArgumentException("A stretch of " + length + " points is too long");
    }
    int used = Math.min(transitions, PeakValidation.MAX_TRANSITIONS);
    long peak = PointMask.range(from, to);
    int inPeak = 0;
    for (int c = 0; c < used; c++) {
      long points = PointMask.seen(traces[c], length);
      // A transition that is empty in the peak cannot agree there, so its chains are never asked
      // for.
      seen[c] = (points & peak) == 0 ? 0 : points;
      inPeak += seen[c] == 0 ? 0 : 1;
    }
    ratioScore = 0;
    correlation = 0;
    if (inPeak < 2) {
      return;
    }
    validation.validate(traces, used, expected, seen);
    double sumOfLnP = 0;
    for (int pair = PeakValidation.pairCount(used) - 1; pair >= 0; pair--) {
      long agreeing = validation.agreeing(pair);
      if ((agreeing & peak) != 0) {
        sumOfLnP += lnTail(agreeing, length, Long.bitCount(agreeing & peak), to - from);
      }
    }
    ratioScore = (float) (0 - KostMcDermott.lnCombined(sumOfLnP, used));
    corrected.correct(traces, expected, validation, from, to);
    correlation = corrected.correlation(from, to);
  }

  /** Minus the natural logarithm of the Markov ratio probability; zero if no pair agrees. */
  public float ratioScore() {
    return ratioScore;
  }

  /** The mean pairwise Pearson correlation of the corrected traces. */
  public float correlation() {
    return correlation;
  }

  private float lnTail(long agreeing, int length, int count, int width) {
    chain.clear();
    chain.count(agreeing, length);
    long key = (long) chain.packedCounts() << 16 | count << 8 | width;
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - CACHE_BITS));
    if (cachedKeys[slot] != key) {
      cachedKeys[slot] = key;
      cachedLnTails[slot] = (float) chain.lnTail(count, width);
    }
    return cachedLnTails[slot];
  }
}
