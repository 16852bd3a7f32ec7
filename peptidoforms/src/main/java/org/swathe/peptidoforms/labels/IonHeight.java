package org.swathe.peptidoforms.labels;

/**
 * The height of a known profile in one ion's trace. Intensities are in detection floors. A faint
 * channel's points are a handful of ions each, so they are taken as counts, cut off at the floor.
 *
 * @param variance from the noise of its points
 */
record IonHeight(double height, double variance) {
  /** The smallest reported peak holds about so many ions. */
  private static final int IONS_IN_FLOOR = 4;

  /** Spray and centroiding scatter even the strongest points by about a tenth. */
  private static final double RELATIVE_SD = 0.12;

  /** Further out on the flanks there is more interference than signal. */
  private static final float CORE = 0.15f;

  /** In standard deviations: where a point gets half its weight. */
  private static final double OUTLIER = 3.5;

  /** One round of robust expectation maximisation, from an expected height above 0. */
  static IonHeight fit(float[] trace, float[] profile, double expected) {
    double sum = 0;
    double weights = Double.MIN_NORMAL;
    for (int p = 0; p < trace.length; p++) {
      if (profile[p] > CORE) {
        double modelled = expected * profile[p];
        double value = trace[p] > 0 ? trace[p] : belowFloor(modelled);
        double dispersion = 1.0 / IONS_IN_FLOOR + RELATIVE_SD * RELATIVE_SD * modelled;
        double weight = trust(value, modelled, dispersion * modelled, OUTLIER) / dispersion;
        sum += weight * value;
        weights += weight * profile[p];
      }
    }
    return new IonHeight(sum / weights, expected / weights);
  }

  /**
   * From 1 down to 0, and a half at {@code limit} standard deviations. The residual is that of the
   * square roots, since counts scatter further upwards than downwards.
   */
  static double trust(double value, double expected, double variance, double limit) {
    double z = 2 * (Math.sqrt(value * expected) - expected) / Math.sqrt(variance) / limit;
    return 1 / (1 + z * z * z * z);
  }

  /** The mean of a Poisson count, given that it stayed below the floor. */
  static double belowFloor(double expected) {
    double term = 1;
    double probability = 1;
    double mean = 0;
    for (int count = 1; count < IONS_IN_FLOOR; count++) {
      term *= expected * IONS_IN_FLOOR / count;
      probability += term;
      mean += count * term;
    }
    return mean / probability / IONS_IN_FLOOR;
  }
}
