package org.swathe.chem;

import java.util.ArrayList;
import java.util.List;
import org.swathe.base.BadInputException;

/**
 * How proteins are cut into peptides.
 *
 * @param clipMethionine whether a protein that starts with methionine is also cut without it
 */
public record Digestion(
    Enzyme enzyme, int missedCleavages, int minLength, int maxLength, boolean clipMethionine) {

  public static final Digestion DEFAULTS = new Digestion(Enzyme.TRYPSIN_P, 1, 7, 30, true);

  /** Receives a peptide as its place in the protein; {@code to} is exclusive. */
  public interface Visitor {
    void peptide(int from, int to);
  }

  public Digestion {
    if (missedCleavages < 0) {
      throw new BadInputException(
          "Missed cleavages must be 0 or more, not " + missedCleavages + ".");
    }
    if (minLength < 1 || maxLength < minLength) {
      throw new BadInputException(
          "Peptide lengths of "
              + minLength
              + " to "
              + maxLength
              + " allow no peptide. Give a minimum from 1 up to the maximum.");
    }
  }

  /** The peptides by start and then by end. One that occurs twice is listed twice. */
  public List<String> peptides(String protein) {
    List<String> peptides = new ArrayList<>();
    forEach(protein, (from, to) -> peptides.add(protein.substring(from, to)));
    return peptides;
  }

  /**
   * Visits the same peptides without making strings. Those with a letter that has no single mass,
   * such as X, are left out, and a stop ({@code *}) ends a chain.
   */
  public void forEach(String protein, Visitor visitor) {
    boolean clipped = clipMethionine && protein.startsWith("M");
    for (int from = 0; from < protein.length(); from++) {
      if (isBorder(protein, from) || (clipped && from == 1)) {
        extend(protein, from, visitor);
      }
    }
  }

  private void extend(String protein, int from, Visitor visitor) {
    int last = from + Math.min(maxLength, protein.length() - from);
    int missed = 0;
    for (int to = from + 1; to <= last && missed <= missedCleavages; to++) {
      if (Double.isNaN(Masses.residue(protein.charAt(to - 1)))) {
        return;
      }
      if (isBorder(protein, to)) {
        if (to - from >= minLength) {
          visitor.peptide(from, to);
        }
        missed += enzyme == Enzyme.UNSPECIFIC ? 0 : 1;
      }
    }
  }

  private boolean isBorder(String protein, int at) {
    if (at == 0 || at == protein.length() || enzyme == Enzyme.UNSPECIFIC) {
      return true;
    }
    char before = protein.charAt(at - 1);
    char after = protein.charAt(at);
    return before == '*' || after == '*' || enzyme.cuts(before, after);
  }
}
