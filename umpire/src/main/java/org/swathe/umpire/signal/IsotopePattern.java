package org.swathe.umpire.signal;

import org.apache.commons.math3.special.Gamma;
import org.swathe.chem.Isotopes;

/** The isotope ratios that peptides of a mass have, and how well measured ones fit them. */
final class IsotopePattern {
  static final int MAX_ISOTOPES = 5;

  private static final int BIN_DALTONS = 20;
  private static final float[][] SHARES = new float[10_000 / BIN_DALTONS][MAX_ISOTOPES];

  /**
   * Composition moves the first ratio by about 8% among peptides of one mass, and each further
   * ratio by as much again. The paper allows 3.3 such standard deviations.
   */
  private static final double LOG_BAND_PER_ISOTOPE = 3.3 * 0.08;

  static {
    for (int bin = 0; bin < SHARES.length; bin++) {
      Isotopes.envelope((bin + 0.5) * BIN_DALTONS, SHARES[bin]);
    }
  }

  private IsotopePattern() {}

  /** The expected height of an isotope over that of the monoisotopic peak. */
  static double ratio(double mass, int isotope) {
    float[] shares = SHARES[Math.max(0, Math.min(SHARES.length - 1, (int) mass / BIN_DALTONS))];
    return shares[isotope] / shares[0];
  }

  /** DIA-Umpire's chi-squared probability of the first {@code count} heights, two or more. */
  static double fit(double mass, float[] heights, int count) {
    double chiSquared = 0;
    for (int isotope = 1; isotope < count; isotope++) {
      double observed = heights[isotope] / heights[0];
      double mean = ratio(mass, isotope);
      double band = Math.exp(LOG_BAND_PER_ISOTOPE * isotope);
      double expected = Math.max(mean / band, Math.min(mean * band, observed));
      chiSquared += Math.pow((observed - expected) / expected, 2);
    }
    return Gamma.regularizedGammaQ((count - 1) / 2.0, chiSquared / 2);
  }
}
