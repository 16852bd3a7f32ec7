package org.swathe.engine.result;

import org.jspecify.annotations.Nullable;

/**
 * The best peak of one target or decoy in one run.
 *
 * @param assay its index in the searched library
 * @param score the classifier's score; higher is better, and comparable only within a run
 * @param pep the probability that this identification is wrong
 * @param quantities null for a peak that is almost surely wrong
 * @param chromatogram kept only for confident targets
 * @param subscores in the order of {@link RunResult#scoreWeights}; kept only on request
 * @param localisation null without a variable modification, and where the sites were not weighed
 */
public record Identification(
    int assay,
    double score,
    double qValue,
    double pep,
    Peak peak,
    @Nullable Quantities quantities,
    @Nullable Chromatogram chromatogram,
    float @Nullable [] subscores,
    @Nullable Localisation localisation) {

  /** With nothing known of its sites. */
  public Identification(
      int assay,
      double score,
      double qValue,
      double pep,
      Peak peak,
      @Nullable Quantities quantities,
      @Nullable Chromatogram chromatogram,
      float @Nullable [] subscores) {
    this(assay, score, qValue, pep, peak, quantities, chromatogram, subscores, null);
  }

  public Identification withAssay(int other) {
    return new Identification(
        other, score, qValue, pep, peak, quantities, chromatogram, subscores, localisation);
  }

  public Identification withErrorRates(double otherQ, double otherPep) {
    return new Identification(
        assay, score, otherQ, otherPep, peak, quantities, chromatogram, subscores, localisation);
  }

  public Identification withQuantities(@Nullable Quantities others) {
    return new Identification(
        assay, score, qValue, pep, peak, others, chromatogram, subscores, localisation);
  }

  public Identification withoutChromatogram() {
    return new Identification(
        assay, score, qValue, pep, peak, quantities, null, subscores, localisation);
  }

  public Identification withLocalisation(@Nullable Localisation other) {
    return new Identification(
        assay, score, qValue, pep, peak, quantities, chromatogram, subscores, other);
  }
}
