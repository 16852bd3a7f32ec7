package org.swathe.experiment.quant;

/**
 * One protein group's quantities, each by run. NaN is not measured. The fractions of a sample all
 * have the sample's.
 *
 * @param precursors how many precursors were quantified
 * @param topSix DIA-Umpire's Top6pep/Top6fra
 * @param ms1TopSix Top6pep over the MS1 areas
 * @param ibaq the summed precursor quantities per observable peptide
 * @param ms1Ibaq the same over the MS1 areas
 * @param peptides how many stripped sequences those precursors have
 * @param allPeptides the same over all runs
 */
public record ProteinAmounts(
    int[] precursors,
    float[] maxLfq,
    float[] topSix,
    float[] ms1TopSix,
    float[] ibaq,
    float[] ms1Ibaq,
    int[] peptides,
    int allPeptides) {

  /** The same with MaxLFQ amounts that were fitted otherwise. */
  public ProteinAmounts withMaxLfq(float[] other) {
    return new ProteinAmounts(
        precursors, other, topSix, ms1TopSix, ibaq, ms1Ibaq, peptides, allPeptides);
  }

  /** Without counts of peptides. */
  public ProteinAmounts(
      int[] precursors,
      float[] maxLfq,
      float[] topSix,
      float[] ms1TopSix,
      float[] ibaq,
      float[] ms1Ibaq) {
    this(precursors, maxLfq, topSix, ms1TopSix, ibaq, ms1Ibaq, new int[precursors.length], 0);
  }
}
