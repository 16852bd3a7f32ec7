package org.swathe.peptidoforms.sites;

import java.util.Arrays;

/** Arithmetic on the logarithms of odds. */
final class Odds {
  private Odds() {}

  /** The place of the highest; the first, if they tie. */
  static int best(double[] values) {
    int best = 0;
    for (int i = 1; i < values.length; i++) {
      best = values[i] > values[best] ? i : best;
    }
    return best;
  }

  /** The logarithm of the summed odds; negative infinity for none. */
  static double sum(double... logOdds) {
    double highest = Arrays.stream(logOdds).max().orElse(Double.NEGATIVE_INFINITY);
    return Double.isInfinite(highest)
        ? highest
        : highest + Math.log(Arrays.stream(logOdds).map(x -> Math.exp(x - highest)).sum());
  }

  static double[] probabilities(double[] logOdds) {
    double total = sum(logOdds);
    return Arrays.stream(logOdds).map(x -> Math.exp(x - total)).toArray();
  }

  static double[] times(double[] values, double factor) {
    return Arrays.stream(values).map(x -> x * factor).toArray();
  }

  static double[] plus(double[] values, double[] others) {
    double[] sums = new double[values.length];
    Arrays.setAll(sums, i -> values[i] + others[i]);
    return sums;
  }
}
