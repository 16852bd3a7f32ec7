package org.swathe.spectra;

/**
 * How a spectrum was recorded.
 *
 * @param profile whether the file says that the points are not centroided
 * @param negative whether the file says that the ions were negative
 * @param faimsVolts the compensation voltage, or NaN
 * @param mobility the 1/K0 of the whole spectrum, or NaN
 */
public record ScanMode(boolean profile, boolean negative, double faimsVolts, double mobility) {
  /** Centroided positive ions without FAIMS or mobility. */
  public static final ScanMode PLAIN = new ScanMode(false, false, Double.NaN, Double.NaN);
}
