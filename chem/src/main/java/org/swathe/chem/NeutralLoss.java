package org.swathe.chem;

/** A small molecule that a fragment has lost. */
public enum NeutralLoss {
  NONE(0),
  H2O(Masses.WATER),
  NH3(Masses.AMMONIA),
  CO(Masses.CARBON_MONOXIDE),
  H3PO4(97.9768955726),
  CH4OS(63.9982859228),
  /** Some other loss; only the library's m/z tells its mass. */
  OTHER(Double.NaN);

  private final double mass;

  NeutralLoss(double mass) {
    this.mass = mass;
  }

  public double mass() {
    return mass;
  }
}
