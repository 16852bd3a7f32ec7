package org.swathe.report.differential;

/**
 * One protein in one comparison. What could not be estimated or tested is NaN.
 *
 * @param samples those of the condition that have an amount
 * @param adjustedP by Benjamini and Hochberg, over the proteins tested in this comparison
 */
public record Change(
    int samples,
    int referenceSamples,
    double meanLog2,
    double log2Ratio,
    double t,
    double p,
    double adjustedP) {

  /** The adjusted p-value up to which a protein is called changed. */
  public static final double SIGNIFICANT = 0.05;

  public boolean isTested() {
    return !Double.isNaN(p);
  }

  public boolean isSignificant() {
    return adjustedP <= SIGNIFICANT;
  }

  /** Whether one of the two conditions has it and the other has not. */
  public boolean isOneSided() {
    return (samples == 0) != (referenceSamples == 0);
  }

  Change adjusted(double value) {
    return new Change(samples, referenceSamples, meanLog2, log2Ratio, t, p, value);
  }
}
