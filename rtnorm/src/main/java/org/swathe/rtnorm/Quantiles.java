package org.swathe.rtnorm;

import java.util.Arrays;

/** Sample quantiles, interpolated as R and NumPy do by default. The input is left as it is. */
public final class Quantiles {
  private Quantiles() {}

  /** The median, or NaN of no values. */
  public static double median(double[] values) {
    return of(values, 0.5);
  }

  /** The quantile at {@code p}, from 0 to 1, or NaN of no values. */
  public static double of(double[] values, double p) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return ofSorted(sorted, p);
  }

  static double ofSorted(double[] sorted, double p) {
    if (sorted.length == 0) {
      return Double.NaN;
    }
    double position = p * (sorted.length - 1);
    int below = (int) position;
    double share = position - below;
    return share == 0 ? sorted[below] : sorted[below] + share * (sorted[below + 1] - sorted[below]);
  }
}
