package org.swathe.dbsearch.search;

import org.swathe.chem.IonType;
import org.swathe.chem.Masses;
import org.swathe.chem.NeutralLoss;
import org.swathe.dbsearch.database.PeptideDatabase;
import org.swathe.traml.Fragment;
import org.swathe.umpire.database.SearchSpace;

/**
 * The b and y ions of one peptide at a time, singly and doubly charged; one thread reuses it. Ions
 * are numbered four to a bond from the N-terminus: b, y, b++, y++.
 */
final class Ladder {
  static final int SERIES = 4;
  static final int MAX_IONS = SERIES * SearchSpace.MAX_LENGTH;

  private final PeptideDatabase database;
  private final double[] prefixMass = new double[SearchSpace.MAX_LENGTH];
  private int length;

  Ladder(PeptideDatabase database) {
    this.database = database;
  }

  void load(int form) {
    length = database.length(form);
    database.residueMasses(form, prefixMass);
    for (int i = 1; i < length; i++) {
      prefixMass[i] += prefixMass[i - 1];
    }
  }

  int ions() {
    return SERIES * (length - 1);
  }

  float mz(int ion) {
    return (float) exactMz(ion);
  }

  Fragment fragment(int ion, float intensity) {
    IonType type = isY(ion) ? IonType.Y : IonType.B;
    return new Fragment(
        exactMz(ion), intensity, type, number(ion, length), charge(ion), NeutralLoss.NONE);
  }

  private double exactMz(int ion) {
    double before = prefixMass[bond(ion)];
    double neutral = isY(ion) ? prefixMass[length - 1] - before + Masses.WATER : before;
    return (charge(ion) == 1 ? neutral : neutral * 0.5) + Masses.PROTON;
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
