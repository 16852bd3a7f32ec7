package org.swathe.chem;

import java.util.Arrays;
import java.util.Locale;
import org.swathe.base.BadInputException;

/** A protease, as the bonds that it cuts. */
public enum Enzyme {
  TRYPSIN("trypsin", "KR", "", true),
  /** Trypsin that also cuts before proline, as it does together with Lys-C. */
  TRYPSIN_P("trypsin/p", "KR", "", false),
  LYS_C("lys-c", "K", "", true),
  LYS_C_P("lys-c/p", "K", "", false),
  LYS_N("lys-n", "", "K", false),
  ARG_C("arg-c", "R", "", true),
  ASP_N("asp-n", "", "D", false),
  GLU_C("glu-c", "DE", "", true),
  CHYMOTRYPSIN("chymotrypsin", "FWYL", "", true),
  /** Cuts nowhere: each entry of the FASTA file is a peptide. */
  NONE("none", "", "", false),
  /** Has no sites of its own: a peptide may begin and end anywhere. */
  UNSPECIFIC("unspecific", "", "", false);

  private final String label;
  private final String cutsAfter;
  private final String cutsBefore;
  private final boolean blockedByProline;

  Enzyme(String label, String cutsAfter, String cutsBefore, boolean blockedByProline) {
    this.label = label;
    this.cutsAfter = cutsAfter;
    this.cutsBefore = cutsBefore;
    this.blockedByProline = blockedByProline;
  }

  /** Reads a name whatever its case and punctuation: {@code Lys-C}, {@code lysc}. */
  public static Enzyme parse(String name) {
    for (Enzyme enzyme : values()) {
      if (lettersOf(enzyme.label).equals(lettersOf(name))) {
        return enzyme;
      }
    }
    throw new BadInputException(
        "'" + name + "' is not a known enzyme. Choose from " + Arrays.toString(values()) + ".");
  }

  /** Whether the bond between two neighbouring residues is cut. */
  public boolean cuts(char before, char after) {
    return cutsBefore.indexOf(after) >= 0
        || (cutsAfter.indexOf(before) >= 0 && !(blockedByProline && after == 'P'));
  }

  /**
   * Whether it cuts at particular residues, as all but {@link #NONE} and {@link #UNSPECIFIC} do.
   */
  public boolean hasSites() {
    return !cutsAfter.isEmpty() || !cutsBefore.isEmpty();
  }

  /** How many bonds within a peptide could have been cut. */
  public int missedCleavages(String sequence) {
    int missed = 0;
    for (int i = 1; i < sequence.length(); i++) {
      missed += cuts(sequence.charAt(i - 1), sequence.charAt(i)) ? 1 : 0;
    }
    return missed;
  }

  @Override
  public String toString() {
    return label;
  }

  private static String lettersOf(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
  }
}
