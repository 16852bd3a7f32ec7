package org.swathe.assays;

import org.swathe.chem.Peptide;
import org.swathe.traml.Assay;

/**
 * A precursor's identity, which owes nothing to a file's format, its order or its spelling of I and
 * L. Stored results rely on it, so how it is made must not change.
 *
 * @param peptidoform the modified sequence, with L for I. An isotope label is a modification, so
 *     each channel has a key of its own.
 */
public record PrecursorKey(String peptidoform, int charge, boolean decoy) {
  public static PrecursorKey of(Peptide peptide, int charge, boolean decoy) {
    Peptide asMeasured = new Peptide(peptide.sequence().replace('I', 'L'), peptide.sites());
    return new PrecursorKey(asMeasured.modifiedSequence(), charge, decoy);
  }

  public static PrecursorKey of(Assay assay) {
    return of(assay.peptide(), assay.charge(), assay.decoy());
  }
}
