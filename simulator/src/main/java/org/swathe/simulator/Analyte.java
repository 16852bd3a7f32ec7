package org.swathe.simulator;

import java.util.List;
import org.swathe.chem.Peptide;
import org.swathe.traml.Protein;

/**
 * One charge state of one peptide, as it truly is.
 *
 * @param subject names its sequence's random draws, which its other charges and labels share
 * @param mobility its 1/K0
 * @param proteins those that hold its sequence
 * @param source the number of the protein whose amount it follows
 * @param abundance ions in a scan at its apex, in an undiluted sample; 0 if it is in no sample
 */
record Analyte(
    Peptide peptide,
    int charge,
    double mz,
    long subject,
    double irt,
    double mobility,
    double bestFaimsVolts,
    List<Protein> proteins,
    int source,
    Role role,
    double abundance) {

  /** Where a search is told of it. */
  enum Role {
    LIBRARY,
    STANDARD,
    /** Nowhere but in the FASTA file. */
    BACKGROUND
  }

  String precursorId() {
    return peptide.modifiedSequence() + charge;
  }
}
