package org.swathe.traml;

import java.util.List;
import org.swathe.chem.Peptide;

/**
 * What to look for to find one charge state of one peptide.
 *
 * @param mz the precursor's monoisotopic m/z, which is trusted over the peptide's mass
 * @param irt the retention time on any scale that the whole library shares; NaN if not given
 * @param mobility the inverse reduced ion mobility, 1/K0; NaN if not given
 */
public record Assay(
    Peptide peptide,
    int charge,
    double mz,
    double irt,
    double mobility,
    List<Protein> proteins,
    boolean decoy,
    Fragments fragments) {

  /** The modified sequence followed by the charge, as in the report's {@code Precursor.Id}. */
  public String precursorId() {
    return peptide.modifiedSequence() + charge;
  }

  public Assay withFragments(Fragments other) {
    return new Assay(peptide, charge, mz, irt, mobility, proteins, decoy, other);
  }

  public Assay withDecoy(boolean isDecoy) {
    return new Assay(peptide, charge, mz, irt, mobility, proteins, isDecoy, fragments);
  }
}
