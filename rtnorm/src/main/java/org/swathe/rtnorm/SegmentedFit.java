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

  private static final int TREND_BINS_END_TO_END = 10;

  private SegmentedFit() {}

  /** With the paper's bins; one Theil-Sen line under 50 anchors. */
  public static Curve of(double[] x, double[] y) {
    SortedPoints anchors = SortedPoints.sorted(x, y);
    return x.length < MIN_ANCHORS
        ? LinearFit.theilSen(anchors)
        : inBins(anchors, Math.max(x.length / BINS_END_TO_END, MIN_BIN_SIZE));
  }

  /**
   * A stiff curve for corrections that also apply far from any point: it is held level beyond the
   * data, where a line could run far off. With too few points for one bin it is their median.
   */
  public static Curve trend(double[] x, double[] y, int minBinSize) {
    if (x.length < minBinSize) {
      return new LinearFit(0, x.length == 0 ? 0 : Quantiles.median(y));
    }
    Curve fit =
        inBins(SortedPoints.sorted(x, y), Math.max(minBinSize, x.length / TREND_BINS_END_TO_END));
    double low = Quantiles.of(x, 0.01);
    double high = Quantiles.of(x, 0.99);
    return at -> fit.at(Math.max(low, Math.min(high, at)));
  }

  static Curve inBins(SortedPoints anchors, int binSize) {
    int spare = anchors.size() - binSize;
    int steps = (int) Math.round(2.0 * spare / binSize);
    if (steps < 1) {
      return LinearFit.theilSen(anchors);
    }
    double[] x = new double[steps + 1];
    double[] y = new double[steps + 1];
    for (int step = 0; step <= steps; step++) {
      int from = (int) ((long) spare * step / steps);
      SortedPoints bin = anchors.range(from, from + binSize);
      x[step] = Quantiles.median(bin.x());
      y[step] = LinearFit.theilSen(bin).at(x[step]);
    }
    return x[0] == x[steps] ? LinearFit.theilSen(anchors) : Polyline.through(x, y);
  }
}
