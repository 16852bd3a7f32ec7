package org.swathe.rtnorm;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;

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
    return leastSquares(x, y, i -> true);
  }

  private static LinearFit leastSquares(double[] x, double[] y, IntPredicate used) {
    SortedPoints.requirePairs(x, y);
    SimpleRegression fit = new SimpleRegression();
    IntStream.range(0, x.length).filter(used).forEach(i -> fit.addData(x[i], y[i]));
    return Double.isNaN(fit.getSlope())
        ? new LinearFit(0, StatUtils.mean(y))
        : new LinearFit(fit.getSlope(), fit.getIntercept());
  }

  /** Least squares, refitted once without residuals beyond 3 SD (Teleman et al. 2015, 2.6). */
  public static LinearFit withoutOutliers(double[] x, double[] y) {
    double[] residuals = leastSquares(x, y).residuals(x, y);
    double limit = OUTLIER_SDS * Math.sqrt(StatUtils.sumSq(residuals) / x.length);
    return leastSquares(x, y, i -> !(Math.abs(residuals[i]) > limit));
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
}
