package org.swathe.engine.model;

/**
 * The scores that a peak gets before its full scoring, in that order. Each costs several times the
 * one before, and none looks at whether the assay is a decoy.
 *
 * @param presence how rare it is that its fragments' bins hold peaks, before any trace is built
 * @param traces how well its fragments' smoothed traces rise together
 * @param prescore the evidence of the library's fragments, the precursor and the time
 */
public record QuickScores(float presence, float traces, float prescore) {
  /** A peak with a lower prescore is of no use in any run. */
  public static final float LEAST_PRESCORE = -4;

  /** As limits, these stop a peak only at its prescore. */
  public static QuickScores upTo(float prescore) {
    return new QuickScores(Float.NEGATIVE_INFINITY, 0, prescore);
  }
}
