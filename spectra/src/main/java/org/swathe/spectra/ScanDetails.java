package org.swathe.spectra;

/**
 * What a vendor's file says of a scan that a search does not need, and a conversion passes on.
 * Numbers that are not stated are NaN.
 *
 * @param collisionEnergy as the method states it: in eV on a timsTOF, normalised in Thermo's files
 */
public record ScanDetails(
    Analyser analyser,
    double lowestMz,
    double highestMz,
    double injectionMillis,
    Activation activation,
    double collisionEnergy) {
  public static final ScanDetails UNSTATED =
      new ScanDetails(
          Analyser.UNSTATED, Double.NaN, Double.NaN, Double.NaN, Activation.CID, Double.NaN);

  /** The mass analyser. */
  public enum Analyser {
    UNSTATED("unstated"),
    ION_TRAP("ion trap"),
    ORBITRAP("Orbitrap"),
    ICR("FT-ICR"),
    ASTRAL("Astral"),
    TOF("TOF");

    private final String label;

    Analyser(String label) {
      this.label = label;
    }

    /** The name as it is usually written. */
    public String label() {
      return label;
    }
  }

  /** How the precursors were fragmented. */
  public enum Activation {
    CID,
    HCD,
    ETD,
    OTHER
  }
}
