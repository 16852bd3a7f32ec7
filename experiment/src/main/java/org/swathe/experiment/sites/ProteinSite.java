package org.swathe.experiment.sites;

import org.swathe.chem.Modification;
import org.swathe.chem.Peptide;
import org.swathe.chem.Peptide.Site;

/**
 * A modified residue of a protein. A modified terminus counts as its residue.
 *
 * @param position from 1; 0 if the protein's sequence is not known, or does not hold the peptide
 * @param peptide empty unless the position is unknown; then the sequence and the place in it
 * @param window the residue with seven on each side; _ lies beyond the protein, and X is not known
 */
public record ProteinSite(
    String protein,
    int position,
    String peptide,
    char residue,
    Modification modification,
    String window) {
  private static final int FLANK = 7;

  /**
   * The protein's sequence is empty if it is not known. A repeated peptide counts where it first
   * is.
   */
  public static ProteinSite of(String protein, String sequence, Peptide peptide, Site site) {
    int inPeptide = Math.max(0, Math.min(peptide.length() - 1, site.position()));
    int start = sequence.indexOf(peptide.sequence());
    start =
        start >= 0
            ? start
            : sequence.replace('I', 'L').indexOf(peptide.sequence().replace('I', 'L'));
    char residue = peptide.sequence().charAt(inPeptide);
    if (start < 0) {
      return new ProteinSite(
          protein,
          0,
          peptide.sequence() + "_" + residue + (inPeptide + 1),
          residue,
          site.modification(),
          window(peptide.sequence(), inPeptide, "X"));
    }
    int at = start + inPeptide;
    return new ProteinSite(
        protein, at + 1, "", sequence.charAt(at), site.modification(), window(sequence, at, "_"));
  }

  private static String window(String sequence, int at, String padding) {
    int from = at - FLANK;
    int to = at + FLANK + 1;
    return padding.repeat(Math.max(0, -from))
        + sequence.substring(Math.max(0, from), Math.min(sequence.length(), to))
        + padding.repeat(Math.max(0, to - sequence.length()));
  }

  /** Such as {@code P06748_S125}; without a position, {@code P06748_AESEDK_S3}. */
  public String name() {
    return protein + "_" + (position > 0 ? String.valueOf(residue) + position : peptide);
  }
}
