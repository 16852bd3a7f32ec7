package org.swathe.prediction.model;

import org.jspecify.annotations.Nullable;

/**
 * The residues and termini that the training data are rich in. Everything else is told to the
 * models as one of these and a difference in atoms.
 */
public enum Residue {
  A(3, 5, 1, 1, 0, 0),
  /** With carbamidomethyl, as in nearly all measurements. */
  C(5, 8, 2, 2, 1, 0),
  D(4, 5, 1, 3, 0, 0),
  E(5, 7, 1, 3, 0, 0),
  F(9, 9, 1, 1, 0, 0),
  G(2, 3, 1, 1, 0, 0),
  H(6, 7, 3, 1, 0, 0),
  I(6, 11, 1, 1, 0, 0),
  K(6, 12, 2, 1, 0, 0),
  L(6, 11, 1, 1, 0, 0),
  M(5, 9, 1, 1, 1, 0),
  N(4, 6, 2, 2, 0, 0),
  P(5, 7, 1, 1, 0, 0),
  Q(5, 8, 2, 2, 0, 0),
  R(6, 12, 4, 1, 0, 0),
  S(3, 5, 1, 2, 0, 0),
  T(4, 7, 1, 2, 0, 0),
  V(5, 9, 1, 1, 0, 0),
  W(11, 10, 2, 1, 0, 0),
  Y(9, 9, 1, 2, 0, 0),
  OXIDISED_M(5, 9, 1, 2, 1, 0),
  PHOSPHO_S(3, 6, 1, 5, 0, 1),
  PHOSPHO_T(4, 8, 1, 5, 0, 1),
  PHOSPHO_Y(9, 10, 1, 5, 0, 1),
  AMINE(0, 0, 0, 0, 0, 0),
  ACETYL(2, 2, 0, 1, 0, 0),
  CARBOXYL(0, 0, 0, 0, 0, 0),
  /** What lies past a terminus. */
  BEYOND(0, 0, 0, 0, 0, 0);

  static final int COUNT = values().length;

  @SuppressWarnings("ImmutableEnumChecker") // It is a record of ints.
  private final Atoms atoms;

  Residue(int carbon, int hydrogen, int nitrogen, int oxygen, int sulfur, int phosphorus) {
    atoms = new Atoms(carbon, hydrogen, nitrogen, oxygen, sulfur, phosphorus);
  }

  public Atoms atoms() {
    return atoms;
  }

  /** The residue that a common modification makes of this one. */
  @Nullable Residue modified() {
    return switch (this) {
      case M -> OXIDISED_M;
      case S -> PHOSPHO_S;
      case T -> PHOSPHO_T;
      case Y -> PHOSPHO_Y;
      case N -> D;
      case Q -> E;
      default -> null;
    };
  }
}
