package org.swathe.rtnorm;

/**
 * Segmented Theil-Sen regression (Bruderer et al. 2016, 2.7): a robust line in each of a series of
 * bins that overlap by half gives one knot, at the bin's median x. The knots are joined by straight
 * lines, which continue beyond the ends.
 */
public final class SegmentedFit {
  // The paper's values: bins of max(n / 40, 20) points, from 50 anchors on.
  private static final int MIN_ANCHORS = 50;
  private static final int BINS_END_TO_END = 40;
  private static final int MIN_BIN_SIZE = 20;

  private SegmentedFit() {}

  /** With the paper's bins; one Theil-Sen line under 50 anchors. */
  public static Curve of(double[] x, double[] y) {
    return of(x, y, MIN_BIN_SIZE);
  }

  /** With bins of at least {@code minBinSize} points: larger bins give a stiffer curve. */
  public static Curve of(double[] x, double[] y, int minBinSize) {
    Anchors anchors = Anchors.sorted(x, y);
    return x.length < MIN_ANCHORS
        ? LinearFit.theilSen(anchors)
        : inBins(anchors, Math.max(x.length / BINS_END_TO_END, minBinSize));
  }

  static Curve inBins(Anchors anchors, int binSize) {
    int spare = anchors.size() - binSize;
    int steps = (int) Math.round(2.0 * spare / binSize);
    if (steps < 1) {
      return LinearFit.theilSen(anchors);
    }
    double[] x = new double[steps + 1];
    double[] y = new double[steps + 1];
    for (int step = 0; step <= steps; step++) {
      int from = (int) ((long) spare * step / steps);
      Anchors bin = anchors.range(from, from + binSize);
      x[step] = Quantiles.ofSorted(bin.x(), 0.5);
      y[step] = LinearFit.theilSen(bin).at(x[step]);
    }
    return x[0] == x[steps] ? LinearFit.theilSen(anchors) : Polyline.through(x, y);
  }
}
