package org.swathe.umpire;

import org.swathe.chem.Masses;

/**
 * The fragments that are thought to come from one precursor, as a database search wants them.
 * Callers must not change the arrays.
 *
 * @param precursorMz the monoisotopic m/z, or the middle of the range that it may lie in
 * @param precursorHalfWidthMz how far the real m/z may lie from that, in thomson: a mass tolerance
 *     where the precursor was seen, and half an isolation window where it was not
 * @param charge 0 if unknown
 * @param ms1Intensity the precursor's height in the survey scans; 0 if it was not seen there
 * @param mz the fragments, rising; those known to be multiply charged stand at their singly charged
 *     m/z
 */
@SuppressWarnings("ArrayRecordComponent") // Spectra are many, and read in hot loops.
public record PseudoSpectrum(
    double precursorMz,
    double precursorHalfWidthMz,
    int charge,
    double apexSeconds,
    Tier tier,
    float ms1Intensity,
    float[] mz,
    float[] intensity) {

  /** What is known of the precursor. Error rates differ between tiers. */
  public enum Tier {
    /** Three or more isotopes in the survey scans. */
    Q1,
    /** Two isotopes in the survey scans. */
    Q2,
    /** Unfragmented isotopes in the fragment scans. */
    Q3,
    /** Weaker evidence than DIA-Umpire accepts: a lone survey trace, or the fragments alone. */
    Q4
  }

  /** The neutral mass; meaningless if the charge is unknown. */
  public double precursorMass() {
    return Masses.neutral(precursorMz, charge);
  }
}
