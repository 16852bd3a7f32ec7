package org.swathe.traml;

import org.swathe.chem.IonType;
import org.swathe.chem.NeutralLoss;

/**
 * One transition of an assay.
 *
 * @param intensity relative to the assay's other fragments, on any scale
 * @param number how many residues it holds; 0 if its type is unknown
 */
public record Fragment(
    double mz, float intensity, IonType type, int number, int charge, NeutralLoss loss) {

  /** A peak that no ion explains yet. */
  public static Fragment unannotated(double mz, float intensity) {
    return new Fragment(mz, intensity, IonType.UNKNOWN, 0, 1, NeutralLoss.NONE);
  }

  /** Whether both have one annotation, whatever their masses. */
  public boolean isSameIon(Fragment other) {
    return type == other.type
        && number == other.number
        && charge == other.charge
        && loss == other.loss;
  }

  /** The same ion at another m/z. */
  public Fragment at(double otherMz) {
    return new Fragment(otherMz, intensity, type, number, charge, loss);
  }
}
