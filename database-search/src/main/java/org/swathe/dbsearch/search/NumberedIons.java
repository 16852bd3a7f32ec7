package org.swathe.dbsearch.search;

import org.swathe.chem.FragmentLadder;
import org.swathe.chem.IonType;
import org.swathe.chem.NeutralLoss;
import org.swathe.dbsearch.database.PeptideDatabase;
import org.swathe.traml.Fragment;
import org.swathe.umpire.database.SearchSpace;

/**
 * The b and y ions of one peptide at a time, singly and doubly charged; one thread reuses it. Ions
 * are numbered four to a bond from the N-terminus: b, y, b++, y++.
 */
final class NumberedIons {
  static final int SERIES = 4;
  static final int MAX_IONS = SERIES * SearchSpace.MAX_LENGTH;

  private final PeptideDatabase database;
  private final double[] residues = new double[SearchSpace.MAX_LENGTH];
  private final FragmentLadder ladder = new FragmentLadder();

  NumberedIons(PeptideDatabase database) {
    this.database = database;
  }

  void load(int form) {
    database.residueMasses(form, residues);
    ladder.load(residues, database.length(form));
  }

  int ions() {
    return SERIES * (ladder.length() - 1);
  }

  float mz(int ion) {
    return (float) exactMz(ion);
  }

  Fragment fragment(int ion, float intensity) {
    int number = number(ion, ladder.length());
    return new Fragment(exactMz(ion), intensity, type(ion), number, charge(ion), NeutralLoss.NONE);
  }

  private double exactMz(int ion) {
    return ladder.mz(type(ion), number(ion, ladder.length()), charge(ion));
  }

  private static IonType type(int ion) {
    return isY(ion) ? IonType.Y : IonType.B;
  }

  /** The position of the residue before the broken bond. */
  static int bond(int ion) {
    return ion >> 2;
  }

  static int series(int ion) {
    return ion & 3;
  }

  static boolean isY(int ion) {
    return (ion & 1) == 1;
  }

  static int charge(int ion) {
    return 1 + (ion >> 1 & 1);
  }

  /** How many residues the ion holds. */
  static int number(int ion, int peptideLength) {
    return isY(ion) ? peptideLength - 1 - bond(ion) : bond(ion) + 1;
  }
}
