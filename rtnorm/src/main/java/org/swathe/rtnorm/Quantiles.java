package org.swathe.rtnorm;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** Sample quantiles, interpolated as R and NumPy do by default. NaN values are left out. */
public final class Quantiles {
  private static final Percentile PERCENTILE =
      new Percentile().withEstimationType(Percentile.EstimationType.R_7);

  private Quantiles() {}

  /** The median, or NaN of no values. */
  public static double median(double[] values) {
    return of(values, 0.5);
  }

  /** The quantile at {@code p}, from 0 to 1, or NaN of no values. */
  public static double of(double[] values, double p) {
    // The library refuses a percentile of exactly zero.
    return PERCENTILE.evaluate(values, Math.max(Double.MIN_VALUE, 100 * p));
  }

  /** The quantile of the values' sizes, as of residuals. */
  public static double ofAbsolute(double[] values, double p) {
    return of(Arrays.stream(values).map(Math::abs).toArray(), p);
  }
}
