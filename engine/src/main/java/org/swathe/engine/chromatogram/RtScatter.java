package org.swathe.engine.chromatogram;

import java.util.Arrays;
import org.swathe.rtnorm.Curve;
import org.swathe.rtnorm.SegmentedFit;

/**
 * How peaks scatter around their expected RT: by Student's t with 4 degrees of freedom, on a scale
 * that is measured along the gradient.
 */
record RtScatter(Curve scaleSeconds) {
  /** The median size of that distribution's values. */
  private static final double MEDIAN_SIZE = 0.741;

  /** The guess counts as this many residuals. */
  private static final int GUESS_WEIGHT = 3;

  /** With fewer residuals in a stretch of the gradient its scale would be mostly noise. */
  private static final int MIN_BIN_SIZE = 100;

  /** From the residuals of confident peaks, and a guess that matters only where they are few. */
  static RtScatter of(double[] seconds, double[] residuals, double guess, double least) {
    double[] sizes = Arrays.stream(residuals).map(Math::abs).toArray();
    Curve median = SegmentedFit.trend(seconds, sizes, MIN_BIN_SIZE);
    double trust = sizes.length / (double) (sizes.length + GUESS_WEIGHT);
    return new RtScatter(
        at -> Math.max(least, trust * median.at(at) / MEDIAN_SIZE + (1 - trust) * guess));
  }

  /** Per second. */
  double density(double expectedSeconds, double seconds) {
    double scale = scaleSeconds.at(expectedSeconds);
    double t = (seconds - expectedSeconds) / scale;
    return 0.375 / scale * Math.pow(1 + t * t / 4, -2.5);
  }
}
