package org.swathe.rtnorm;

import java.util.Arrays;

/**
 * Cleveland's robust locally weighted regression, computed at a limited number of knots. The {@code
 * LoessInterpolator} of commons-math3 rejects tied x, fits at every point (quadratic time) and does
 * not extrapolate.
 */
public final class Lowess {
  /** Enough to follow any span above a few percent. */
  private static final int MAX_KNOTS = 50;

  // Cleveland (1979): two reweightings, and no weight beyond six median residuals.
  private static final int ROBUST_ROUNDS = 2;
  private static final double RESIDUAL_LIMIT_MEDIANS = 6;

  private Lowess() {}

  /**
   * Fits each place to the nearest {@code span} (0 to 1) of the points. The curve is level beyond
   * the outermost points.
   */
  public static Curve of(double[] x, double[] y, double span) {
    Anchors anchors = Anchors.sorted(x, y);
    int neighbours = Math.min(x.length, Math.max(3, (int) (span * x.length)));
    double[] trust = new double[x.length];
    Arrays.fill(trust, 1);
    Curve curve = smooth(anchors, neighbours, trust);
    for (int round = 0; round < ROBUST_ROUNDS; round++) {
      double[] misses = curve.residuals(anchors.x(), anchors.y());
      Arrays.setAll(misses, i -> Math.abs(misses[i]));
      double limit = RESIDUAL_LIMIT_MEDIANS * Quantiles.median(misses);
      // The floor keeps mere rounding from counting as an outlier when the fit is exact.
      Arrays.setAll(
          trust, i -> bisquare(misses[i] / (limit + 1e-9 * (1 + Math.abs(anchors.y()[i])))));
      curve = smooth(anchors, neighbours, trust);
    }
    return curve;
  }

  private static Curve smooth(Anchors anchors, int neighbours, double[] trust) {
    double[] x = anchors.x();
    int knots = Math.min(x.length, MAX_KNOTS);
    double[] knotX = new double[knots];
    double[] knotY = new double[knots];
    int from = 0;
    for (int k = 0; k < knots; k++) {
      double centre = x[(int) ((long) k * (x.length - 1) / Math.max(1, knots - 1))];
      while (from + neighbours < x.length && x[from + neighbours] - centre < centre - x[from]) {
        from++;
      }
      knotX[k] = centre;
      knotY[k] = localValue(anchors.range(from, from + neighbours), centre, trust, from);
    }
    Polyline line = Polyline.through(knotX, knotY);
    return position -> line.at(Math.max(x[0], Math.min(x[x.length - 1], position)));
  }

  private static double localValue(Anchors near, double centre, double[] trust, int from) {
    double reach = Math.max(centre - near.x()[0], near.x()[near.size() - 1] - centre);
    double[] weights = new double[near.size()];
    double total = 0;
    for (int i = 0; i < weights.length; i++) {
      double distance = reach == 0 ? 0 : Math.abs(near.x()[i] - centre) / reach;
      double closeness = 1 - distance * distance * distance;
      weights[i] = trust[from + i] * closeness * closeness * closeness;
      total += weights[i];
    }
    return total > 0
        ? LinearFit.weighted(near.x(), near.y(), weights).at(centre)
        : Quantiles.median(near.y());
  }

  private static double bisquare(double u) {
    return u < 1 ? (1 - u * u) * (1 - u * u) : 0;
  }
}
