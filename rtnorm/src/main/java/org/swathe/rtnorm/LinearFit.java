package org.swathe.rtnorm;

import java.util.Arrays;

/** A straight line. Every fit is level where x does not vary, and needs at least one point. */
public record LinearFit(double slope, double intercept) implements Curve {
  /** DIANA's limit on a residual, in standard deviations. */
  private static final double OUTLIER_SDS = 3;

  /** Beyond this many pairs the median slope gains nothing against the scatter of the points. */
  private static final int MAX_PAIRS = 2000;

  @Override
  public double at(double x) {
    return intercept + slope * x;
  }

  /** Ordinary least squares. */
  public static LinearFit leastSquares(double[] x, double[] y) {
    double[] weights = new double[x.length];
    Arrays.fill(weights, 1);
    return weighted(x, y, weights);
  }

  /** Least squares, refitted once without residuals beyond 3 SD (Teleman et al. 2015, 2.6). */
  public static LinearFit withoutOutliers(double[] x, double[] y) {
    double[] residuals = leastSquares(x, y).residuals(x, y);
    double squares = Arrays.stream(residuals).map(r -> r * r).sum();
    double limit = OUTLIER_SDS * Math.sqrt(squares / x.length);
    return weighted(x, y, Arrays.stream(residuals).map(r -> Math.abs(r) > limit ? 0 : 1).toArray());
  }

  /**
   * The median of the slopes between pairs of points, through the median residual. Above 63 points
   * it takes a fixed, evenly spread subset of the pairs, so that the cost is that of a sort.
   */
  public static LinearFit theilSen(double[] x, double[] y) {
    return theilSen(SortedPoints.sorted(x, y));
  }

  static LinearFit theilSen(SortedPoints anchors) {
    double[] slopes = pairSlopes(anchors.x(), anchors.y());
    double slope = slopes.length == 0 ? 0 : Quantiles.median(slopes);
    double[] offsets = new LinearFit(slope, 0).residuals(anchors.x(), anchors.y());
    return new LinearFit(slope, Quantiles.median(offsets));
  }

  /** Pairs each point with the one a lag further round the circle; lags to n/2 give all pairs. */
  private static double[] pairSlopes(double[] x, double[] y) {
    int n = x.length;
    int lags = Math.min(n / 2, Math.max(2, MAX_PAIRS / n));
    double[] slopes = new double[lags * n];
    int count = 0;
    for (int step = 1; step <= lags; step++) {
      int lag = n / 2 * step / lags;
      int starts = 2 * lag == n ? lag : n;
      for (int i = 0; i < starts; i++) {
        int j = (i + lag) % n;
        if (x[j] != x[i]) {
          slopes[count++] = (y[j] - y[i]) / (x[j] - x[i]);
        }
      }
    }
    return Arrays.copyOf(slopes, count);
  }

  /** Weighted least squares; the weights must not all be zero. */
  static LinearFit weighted(double[] x, double[] y, double[] weights) {
    SortedPoints.requirePairs(x, y);
    double total = 0;
    double meanX = 0;
    double meanY = 0;
    double xx = 0;
    double xy = 0;
    for (int i = 0; i < x.length; i++) {
      if (weights[i] > 0) {
        // West's running update leaves xx exactly zero for a constant x.
        total += weights[i];
        double dx = x[i] - meanX;
        meanX += weights[i] / total * dx;
        meanY += weights[i] / total * (y[i] - meanY);
        xx += weights[i] * dx * (x[i] - meanX);
        xy += weights[i] * dx * (y[i] - meanY);
      }
    }
    double slope = xx > 0 ? xy / xx : 0;
    return new LinearFit(slope, meanY - slope * meanX);
  }
}
