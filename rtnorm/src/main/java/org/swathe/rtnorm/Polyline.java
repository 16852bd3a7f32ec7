package org.swathe.rtnorm;

import java.util.Arrays;
import org.swathe.base.Sorted;

/** Straight lines between knots of strictly ascending x, continued beyond the ends. */
record Polyline(double[] x, double[] y) implements Curve {
  /** Through knots in ascending order of x; those of equal x become one, at their mean. */
  static Polyline through(double[] x, double[] y) {
    double[] knotX = new double[x.length];
    double[] knotY = new double[x.length];
    int knots = 0;
    int tied = 0;
    for (int i = 0; i < x.length; i++) {
      if (i == 0 || x[i] > x[i - 1]) {
        knotX[knots++] = x[i];
        tied = 0;
      }
      knotY[knots - 1] += (y[i] - knotY[knots - 1]) / ++tied;
    }
    return new Polyline(Arrays.copyOf(knotX, knots), Arrays.copyOf(knotY, knots));
  }

  /**
   * Isotonic regression: a knot that is no higher than the one before is pooled with it, at their
   * mean in both x and y. So the line rises throughout, unless a single level knot is left.
   */
  Polyline rising() {
    Polyline inverse = through(Isotonic.rising(y, Arrays.stream(y).map(any -> 1).toArray()), x);
    return new Polyline(inverse.y, inverse.x);
  }

  @Override
  public double at(double position) {
    if (x.length == 1) {
      return y[0];
    }
    int right = Math.max(1, Math.min(x.length - 1, Sorted.countBelow(x, position)));
    double share = (position - x[right - 1]) / (x[right] - x[right - 1]);
    return y[right - 1] + share * (y[right] - y[right - 1]);
  }
}
