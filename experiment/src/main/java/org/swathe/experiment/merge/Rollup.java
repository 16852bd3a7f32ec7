package org.swathe.experiment.merge;

import java.util.List;

/**
 * The amount of a peptide or a gene.
 *
 * @param precursors those that quantify it
 * @param maxLfq by run; the fractions of a sample all have the sample's, and NaN is not measured
 */
public record Rollup(List<Precursor> precursors, float[] maxLfq) {
  /** One of the precursors, for what they have in common. */
  public Precursor first() {
    return precursors.get(0);
  }
}
