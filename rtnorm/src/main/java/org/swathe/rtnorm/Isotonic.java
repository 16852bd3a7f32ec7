package org.swathe.rtnorm;

import java.util.Arrays;

/** Isotonic regression, by pooling adjacent violators. */
public final class Isotonic {
  private Isotonic() {}

  /** The values nearest to these that never fall. The weights must be positive. */
  public static double[] rising(double[] values, double[] weights) {
    double[] mean = new double[values.length];
    double[] weight = new double[values.length];
    int[] start = new int[values.length + 1];
    int pools = 0;
    for (int i = 0; i < values.length; i++) {
      mean[pools] = values[i];
      weight[pools] = weights[i];
      start[pools++] = i;
      for (int last = pools - 1; last > 0 && mean[last - 1] > mean[last]; last--, pools--) {
        weight[last - 1] += weight[last];
        mean[last - 1] += (mean[last] - mean[last - 1]) * weight[last] / weight[last - 1];
      }
    }
    start[pools] = values.length;
    double[] pooled = new double[values.length];
    for (int pool = 0; pool < pools; pool++) {
      Arrays.fill(pooled, start[pool], start[pool + 1], mean[pool]);
    }
    return pooled;
  }
}
