package org.swathe.experiment.quant;

import java.util.List;

/** The confident precursors' quantities in every run, and the protein quantities that they give. */
public final class PrecursorAmounts {
  private final QuantityMatrix fragments;
  private final QuantityMatrix topSixFragments;
  private final QuantityMatrix ms1;

  public PrecursorAmounts(int precursors, int runs) {
    fragments = new QuantityMatrix(precursors, runs);
    topSixFragments = new QuantityMatrix(precursors, runs);
    ms1 = new QuantityMatrix(precursors, runs);
  }

  /** Records one peak; a value that is NaN or zero was not measured. */
  public void set(int precursor, int run, double quantity, double topSix, double ms1Area) {
    fragments.set(precursor, run, quantity);
    topSixFragments.set(precursor, run, topSix);
    ms1.set(precursor, run, ms1Area);
  }

  /** Evens out the runs' loading, and returns the factor that each run was multiplied by. */
  public double[] normalise() {
    double[] factors = Normalisation.factors(fragments);
    fragments.scale(factors);
    topSixFragments.scale(factors);
    ms1.scale(factors);
    return factors;
  }

  public QuantityMatrix quantities() {
    return fragments;
  }

  /** The amounts of the protein of these precursors; without observable peptides it has no iBAQ. */
  public ProteinAmounts protein(List<Integer> precursors, int observablePeptides) {
    int runs = fragments.runs();
    List<float[]> rows = fragments.rows(precursors);
    List<float[]> ms1Rows = ms1.rows(precursors);
    int[] counts = new int[runs];
    for (float[] row : rows) {
      for (int run = 0; run < runs; run++) {
        counts[run] += row[run] > 0 ? 1 : 0;
      }
    }
    return new ProteinAmounts(
        counts,
        MaxLfq.of(rows, runs),
        TopSix.protein(topSixFragments.rows(precursors), runs),
        TopSix.protein(ms1Rows, runs),
        perPeptide(QuantityMatrix.sum(rows, runs), observablePeptides),
        perPeptide(QuantityMatrix.sum(ms1Rows, runs), observablePeptides));
  }

  private static float[] perPeptide(float[] sums, int peptides) {
    for (int run = 0; run < sums.length; run++) {
      sums[run] = peptides > 0 ? sums[run] / peptides : Float.NaN;
    }
    return sums;
  }
}
