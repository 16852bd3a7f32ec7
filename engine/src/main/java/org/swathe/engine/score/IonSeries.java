package org.swathe.engine.score;

import org.swathe.chem.IonType;

/** The backbone ions that are looked for, whether or not the library lists them. */
enum IonSeries {
  Y(IonType.Y, 1),
  B(IonType.B, 1),
  Y_DOUBLY(IonType.Y, 2),
  B_DOUBLY(IonType.B, 2),
  A(IonType.A, 1);

  static final IonSeries[] ALL = values();

  /** Shorter ions seldom hold two charges. */
  private static final int MIN_DOUBLY_CHARGED = 5;

  /** Longer a ions are seldom seen in beam-type fragmentation. */
  private static final int MAX_A = 4;

  final IonType type;
  final int charge;

  IonSeries(IonType type, int charge) {
    this.type = type;
    this.charge = charge;
  }

  /** The last residue alone, and all but it, are the same in a target and its decoys. */
  boolean has(int number, int length, int precursorCharge) {
    return (this != A || number <= MAX_A)
        && number < (type.holdsNTerminus() ? length - 1 : length)
        && number >= (charge == 1 ? 2 : MIN_DOUBLY_CHARGED)
        && precursorCharge >= (this == B_DOUBLY ? 3 : charge);
  }

  /** How many residues lie before the broken bond. */
  int bond(int number, int length) {
    return type.holdsNTerminus() ? number : length - number;
  }
}
