package org.swathe.experiment.quant;

/**
 * One protein group's quantities, each by run. NaN is not measured.
 *
 * @param precursors how many precursors were quantified
 * @param topSix DIA-Umpire's Top6pep/Top6fra
 * @param ms1TopSix Top6pep over the MS1 areas
 * @param ibaq the summed precursor quantities per observable peptide
 * @param ms1Ibaq the same over the MS1 areas
 */
public record ProteinAmounts(
    int[] precursors,
    float[] maxLfq,
    float[] topSix,
    float[] ms1TopSix,
    float[] ibaq,
    float[] ms1Ibaq) {}
