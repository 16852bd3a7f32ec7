package org.swathe.results;

import java.util.List;
import org.swathe.chem.Peptide;

/**
 * The best peptide for one spectrum, as another search engine reports it.
 *
 * @param proteins their names as the FASTA file has them
 */
public record ReportedMatch(
    SpectrumReference spectrum,
    Peptide peptide,
    int charge,
    List<String> proteins,
    boolean decoy,
    ReportedScore confidence) {

  private static final int MAX_CHARGE = 100;

  /** Throws IllegalArgumentException with a cause, to which a reader adds the place. */
  public ReportedMatch {
    if (charge < 1 || charge > MAX_CHARGE) {
      throw new IllegalArgumentException(
          "the charge must be 1 to " + MAX_CHARGE + ", not " + charge);
    }
  }

  /**
   * How sure the engine is. What it does not state is NaN.
   *
   * @param scoreName scores of one name can be compared between files
   * @param score higher is better
   * @param probability that the match is right
   */
  public record ReportedScore(String scoreName, double score, double qValue, double probability) {}

  /** The modified sequence followed by the charge. */
  public String precursorId() {
    return peptide.modifiedSequence() + charge;
  }
}
