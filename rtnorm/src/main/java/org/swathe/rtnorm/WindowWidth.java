package org.swathe.rtnorm;

import java.util.Arrays;

/**
 * The dynamic extraction window of Bruderer et al. (2016, 2.7): the peak width plus the local 75th
 * percentile of the absolute residual, smoothed by segmented regression. This is tight: a window
 * centred on the prediction reaches only half of that sum to each side.
 */
public final class WindowWidth {
  // The paper's values.
  private static final int MIN_ANCHORS = 30;
  private static final double RESIDUAL_QUANTILE = 0.75;
  private static final int SMOOTHING_BINS = 10;

  /** The paper slides by one anchor; neighbouring bins are then nearly the same, so we stride. */
  private static final int MAX_POSITIONS = 100;

  private WindowWidth() {}

  /**
   * The full width against x, in the unit of the residuals and the peak width. It stays within the
   * widths seen in the bins, and is constant under 30 anchors.
   */
  public static Curve of(double[] x, double[] residuals, double medianPeakWidth) {
    SortedPoints absolute =
        SortedPoints.sorted(x, Arrays.stream(residuals).map(Math::abs).toArray());
    int n = absolute.size();
    if (n < MIN_ANCHORS) {
      return new LinearFit(0, medianPeakWidth + Quantiles.of(absolute.y(), RESIDUAL_QUANTILE));
    }
    int binSize = (int) (n * Math.log(2) / Math.log(n));
    int positions = Math.min(MAX_POSITIONS, n - binSize + 1);
    double[] centres = new double[positions];
    double[] widths = new double[positions];
    for (int p = 0; p < positions; p++) {
      int from = (int) ((long) p * (n - binSize) / (positions - 1));
      SortedPoints bin = absolute.range(from, from + binSize);
      centres[p] = Arrays.stream(bin.x()).sum() / binSize;
      widths[p] = medianPeakWidth + Quantiles.of(bin.y(), RESIDUAL_QUANTILE);
    }
    Curve fit =
        SegmentedFit.inBins(SortedPoints.sorted(centres, widths), positions / SMOOTHING_BINS);
    double narrowest = Quantiles.of(widths, 0);
    double widest = Quantiles.of(widths, 1);
    return position -> Math.max(narrowest, Math.min(widest, fit.at(position)));
  }
}
