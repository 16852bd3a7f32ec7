package org.swathe.prediction.model;

import java.util.Arrays;
import org.swathe.base.BadInputException;
import org.swathe.chem.Peptide;

/**
 * A peptide as the models see it: at each position a well-known residue, and the atoms by which the
 * real one differs from it. Position -1 is the N-terminus, and {@link #length} the C-terminus.
 */
public final class Chain {
  private static final Atoms CARBAMIDOMETHYL = new Atoms(2, 3, 1, 1, 0, 0);
  private static final Atoms FREE_THIOL = Atoms.NONE.minus(CARBAMIDOMETHYL);
  private static final Atoms PYRROLYSYL = new Atoms(6, 7, 1, 1, 0, 0);
  private static final String LETTERS = "ACDEFGHIKLMNPQRSTVWY";
  private static final Residue[] RESIDUES = Residue.values();

  private final Residue[] residues;
  private final Atoms[] differences;
  private final double mass;

  private Chain(Residue[] residues, Atoms[] differences, double mass) {
    this.residues = residues;
    this.differences = differences;
    this.mass = mass;
  }

  /**
   * Describes a peptide.
   *
   * @throws BadInputException if the mass of a residue or a modification is unknown
   */
  public static Chain of(Peptide peptide) {
    int length = peptide.length();
    Chain chain = new Chain(new Residue[length + 2], new Atoms[length + 2], peptide.mass());
    Arrays.fill(chain.differences, Atoms.NONE);
    chain.residues[0] = Residue.AMINE;
    chain.residues[length + 1] = Residue.CARBOXYL;
    for (int position = 0; position < length; position++) {
      chain.place(position + 1, peptide.sequence().charAt(position), peptide);
    }
    for (Peptide.Site site : peptide.sites()) {
      chain.modify(site.position() + 1, Formulas.of(site.modification(), peptide));
      if (site.position() <= 0 && Formulas.closesRing(site.modification())) {
        chain.residues[0] = Residue.ACETYL;
      }
    }
    return chain;
  }

  private void place(int at, char letter, Peptide peptide) {
    // Selenocysteine counts as cysteine, and pyrrolysine as a modified lysine.
    char usual = letter == 'U' ? 'C' : letter == 'O' ? 'K' : letter == 'J' ? 'L' : letter;
    int index = LETTERS.indexOf(usual);
    if (index < 0) {
      throw new BadInputException(
          "Nothing can be predicted for "
              + peptide
              + ", since "
              + letter
              + " is not one amino acid. Leave the peptide out.");
    }
    residues[at] = RESIDUES[index];
    differences[at] = usual == 'C' ? FREE_THIOL : letter == 'O' ? PYRROLYSYL : Atoms.NONE;
  }

  private void modify(int at, Atoms added) {
    Residue before = residues[at];
    Atoms whole = before.atoms().plus(differences[at]).plus(added);
    Residue modified = before.modified();
    if (modified != null && modified.atoms().equals(whole)) {
      residues[at] = modified;
    } else if (before == Residue.AMINE && added.isAcyl()) {
      residues[at] = Residue.ACETYL;
    } else if ((before == Residue.K && added.isAcyl())
        || (before == Residue.R && added.nitrogen() < 0)) {
      // Acyl-lysine and citrulline are no longer basic: they are amides, like glutamine.
      residues[at] = Residue.Q;
    }
    differences[at] = whole.minus(residues[at].atoms());
  }

  /** The same peptide, with one position told as a difference from another residue. */
  public Chain restated(int position, Residue other) {
    Chain copy = new Chain(residues.clone(), differences.clone(), mass);
    copy.residues[position + 1] = other;
    copy.differences[position + 1] =
        difference(position).plus(residue(position).atoms()).minus(other.atoms());
    return copy;
  }

  public int length() {
    return residues.length - 2;
  }

  /** The neutral mass in daltons. */
  public double mass() {
    return mass;
  }

  /** Any position may be asked for. */
  public Residue residue(int position) {
    return position < -1 || position > length() ? Residue.BEYOND : residues[position + 1];
  }

  Atoms difference(int position) {
    return position < -1 || position > length() ? Atoms.NONE : differences[position + 1];
  }

  /** How many of a residue lie from {@code from} up to {@code to}. */
  int count(Residue residue, int from, int to) {
    int count = 0;
    for (int position = from; position < to; position++) {
      count += residue(position) == residue ? 1 : 0;
    }
    return count;
  }
}
