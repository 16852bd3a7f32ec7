package org.swathe.engine.diana;

/**
 * Validates, corrects and scores the picked peaks of one assay in its fragments or in its isotopes
 * (sections 2.3 to 2.5). Its answers are about the peak that was last {@link #select selected}.
 */
final class TransitionScorer {
  /** Whether a peak's validation starts from its own candidates, or from every signal in it. */
  enum Seeds {
    CANDIDATES,
    ANY_SIGNAL
  }

  private final Transitions transitions;
  private final PeakPicker peaks;
  private final Seeds start;
  private final PeakValidation validation = new PeakValidation();
  private final CorrectedTraces corrected = new CorrectedTraces();
  private final float[][] smoothed =
      new float[PeakValidation.MAX_TRANSITIONS][PointMask.MAX_POINTS];
  private final float[][] measured =
      new float[PeakValidation.MAX_TRANSITIONS][PointMask.MAX_POINTS];
  private final long[] seeds = new long[PeakValidation.MAX_TRANSITIONS];
  private final long[] aboveBaseline = new long[PeakValidation.MAX_TRANSITIONS];
  private final MarkovChain[] chains =
      new MarkovChain[PeakValidation.pairCount(PeakValidation.MAX_TRANSITIONS)];
  private final TraceMask[] agreeing = new TraceMask[chains.length];
  private final TraceMask inAnyPeak = new TraceMask();
  private int pairs;
  private int from;
  private int width;

  TransitionScorer(Transitions transitions, PeakPicker peaks, Seeds start) {
    this.transitions = transitions;
    this.peaks = peaks;
    this.start = start;
  }

  /** Counts each pair's chain over the points in any peak. Call it once an assay, after picking. */
  void countChains() {
    pairs = PeakValidation.pairCount(transitions.count());
    inAnyPeak.clear(transitions.length());
    for (int pair = 0; pair < pairs; pair++) {
      if (chains[pair] == null) {
        chains[pair] = new MarkovChain();
        agreeing[pair] = new TraceMask();
      }
      agreeing[pair].clear(transitions.length());
    }
    for (int peak = 0; peak < peaks.peakCount(); peak++) {
      select(peak);
      inAnyPeak.add(PointMask.range(0, width), from);
      for (int pair = 0; pair < pairs; pair++) {
        agreeing[pair].add(validation.agreeing(pair), from);
      }
    }
    for (int pair = 0; pair < pairs; pair++) {
      chains[pair].clear();
      for (int word = 0; word < inAnyPeak.words(); word++) {
        long steps = inAnyPeak.word(word) & inAnyPeak.following(word);
        chains[pair].count(agreeing[pair].word(word), agreeing[pair].following(word), steps);
      }
    }
  }

  void select(int peak) {
    from = peaks.from(peak);
    width = peaks.to(peak) - from;
    for (int c = 0; c < transitions.count(); c++) {
      float[] curve = transitions.smoothed(c);
      float[] baseline = transitions.baseline(c);
      long above = 0;
      for (int t = 0; t < width; t++) {
        smoothed[c][t] = curve[from + t];
        above |= (curve[from + t] > baseline[from + t] ? 1L : 0) << t;
      }
      aboveBaseline[c] = above;
      seeds[c] = above;
    }
    if (start == Seeds.CANDIDATES) {
      peaks.members(peak, seeds);
    }
    validation.spread(smoothed, transitions.count(), transitions.expected(), seeds, aboveBaseline);
  }

  /** Minus the natural logarithm of the Markov ratio probability. */
  float ratioScore() {
    double sumOfLnP = 0;
    for (int pair = 0; pair < pairs; pair++) {
      sumOfLnP += chains[pair].lnTail(Long.bitCount(validation.agreeing(pair)), width);
    }
    return (float) (0 - KostMcDermott.lnCombined(sumOfLnP, transitions.count()));
  }

  /**
   * The point with the most signal in the expected ratios. The tallest candidate's apex, which may
   * be an interference's, serves only where no pair agrees.
   */
  int apex(int tallestApex) {
    int apex = tallestApex;
    float most = 0;
    for (int t = 0; t < width; t++) {
      float supported = 0;
      for (int c = 0; c < transitions.count(); c++) {
        supported += (validation.agreeingWithAny(c) >>> t & 1) * smoothed[c][t];
      }
      if (supported > most) {
        most = supported;
        apex = from + t;
      }
    }
    return apex;
  }

  /** A bit, by position, for each transition that agrees with another at a point of the traces. */
  int agreeingAt(int point) {
    int seen = 0;
    for (int c = 0; c < transitions.count() && transitions.position(c) < Integer.SIZE; c++) {
      seen |=
          (int) (validation.agreeingWithAny(c) >>> (point - from) & 1) << transitions.position(c);
    }
    return seen;
  }

  /** Removes interference from the measured traces; they are then indexed from the peak's start. */
  CorrectedTraces correct() {
    for (int c = 0; c < transitions.count(); c++) {
      System.arraycopy(transitions.raw(c), from, measured[c], 0, width);
    }
    corrected.correct(measured, transitions.expected(), validation, 0, width);
    return corrected;
  }

  /** The mean pairwise correlation of the corrected traces, less the peak's poor ends. */
  float correlation() {
    long core = validation.wellSupported(width);
    int end = Long.SIZE - Long.numberOfLeadingZeros(core);
    return correct().correlation(Long.numberOfTrailingZeros(core), end);
  }
}
