package org.swathe.rtnorm;

import java.util.Arrays;

/** A fitted function of one variable, defined everywhere. */
@FunctionalInterface
public interface Curve {
  /** The value at {@code x}. */
  double at(double x);

  /** Each {@code y[i] - at(x[i])}. */
  default double[] residuals(double[] x, double[] y) {
    double[] residuals = new double[x.length];
    Arrays.setAll(residuals, i -> y[i] - at(x[i]));
    return residuals;
  }
}
