package org.swathe.chem;

/** A series of backbone fragments. */
public enum IonType {
  A(true, -Masses.CARBON_MONOXIDE),
  B(true, 0),
  C(true, Masses.AMMONIA),
  X(false, 43.9898292391),
  Y(false, Masses.WATER),
  Z(false, Masses.WATER - Masses.AMMONIA),
  /** A fragment that no series explains. */
  UNKNOWN(false, Double.NaN);

  private final boolean holdsNTerminus;
  private final double massOffset;

  IonType(boolean holdsNTerminus, double massOffset) {
    this.holdsNTerminus = holdsNTerminus;
    this.massOffset = massOffset;
  }

  public boolean holdsNTerminus() {
    return holdsNTerminus;
  }

  /** The fragment's neutral mass less that of its residues. */
  public double massOffset() {
    return massOffset;
  }
}
