package org.swathe.dbsearch.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.swathe.rtnorm.Quantiles;

/**
 * Stiff curves through noisy points. Unlike a segmented regression they do not extrapolate, since
 * they correct every peak and hit, also those far from any anchor.
 */
final class Trends {
  private static final int MAX_KNOTS = 12;

  private Trends() {}

  /**
   * Straight lines between the medians of bins of at least {@code pointsPerKnot / 2} points, level
   * beyond the outer ones. With fewer than {@code pointsPerKnot} points it is their median.
   */
  static DoubleUnaryOperator level(double[] x, double[] y, int pointsPerKnot) {
    int knots = Math.max(1, Math.min(MAX_KNOTS, 2 * x.length / pointsPerKnot));
    int[] order =
        IntStream.range(0, x.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> x[i]))
            .mapToInt(i -> i)
            .toArray();
    double[] knotX = new double[knots];
    double[] knotY = new double[knots];
    for (int k = 0; k < knots; k++) {
      int from = k * x.length / knots;
      int to = (k + 1) * x.length / knots;
      knotX[k] = x[order[(from + to) / 2]];
      knotY[k] = Quantiles.median(Arrays.stream(order, from, to).mapToDouble(i -> y[i]).toArray());
    }
    return at -> {
      int right = 0;
      while (right < knots && knotX[right] <= at) {
        right++;
      }
      if (right == 0 || right == knots) {
        return knotY[Math.min(right, knots - 1)];
      }
      double share = (at - knotX[right - 1]) / (knotX[right] - knotX[right - 1]);
      return knotY[right - 1] + share * (knotY[right] - knotY[right - 1]);
    };
  }
}
