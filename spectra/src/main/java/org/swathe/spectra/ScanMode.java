package org.swathe.spectra;

/**
 * How a spectrum was recorded, as far as that decides what its points mean.
 *
 * @param profile whether the file says that the points are not centroided
 * @param negative whether the file says that the ions were negative
 * @param faimsVolts the compensation voltage, or NaN
 * @param mobility the 1/K0 of the whole spectrum, or NaN
 */
public record ScanMode(
    boolean profile, boolean negative, double faimsVolts, double mobility, Points points) {
  /** Centroided positive ions without FAIMS or mobility. */
  public static final ScanMode PLAIN = new ScanMode(false, false, Double.NaN, Double.NaN);

  /** What a point stands for. */
  public enum Points {
    /** An ion of the sample, or a part of its profile. */
    IONS,
    /** An ion in one push of a timsTOF; the same ion is in many others. */
    PUSHES,
    /** An ion in one bin of a mobility that is not 1/K0, such as a drift time. */
    DRIFT_BINS,
    /** Nothing to search: a calibrant, or the axis of a precursor-ion or neutral-loss scan. */
    OTHER
  }

  public ScanMode(boolean profile, boolean negative, double faimsVolts, double mobility) {
    this(profile, negative, faimsVolts, mobility, Points.IONS);
  }

  ScanMode centroided() {
    Points merged = points == Points.OTHER ? points : Points.IONS;
    return new ScanMode(false, negative, faimsVolts, mobility, merged);
  }
}
