package org.swathe.experiment.quant;

import java.util.Arrays;

/**
 * A smooth curve through weighted bin means, by local linear regression with a Gaussian kernel. The
 * bandwidth is the one that best predicts each bin from the others. Where none predicts clearly
 * better than a constant, the curve is flat.
 */
final class DriftSmoother {
  /** In bins. */
  private static final double[] BANDWIDTHS = {16, 8, 4, 2, 1};

  /** The best of several bandwidths beats a constant by a little even on pure noise. */
  private static final double CLEARLY_BETTER = 0.85;

  /** Damps the slope, which would otherwise run on where a run has no precursors. */
  private static final double RIDGE = 0.1;

  private static final double REACH_BANDWIDTHS = 4;

  private final double[] values;
  private final double[] weights;
  private final double totalWeight;
  private final double level;

  DriftSmoother(double[] values, double[] weights) {
    this.values = values;
    this.weights = weights;
    totalWeight = Arrays.stream(weights).sum();
    double sum = 0;
    for (int bin = 0; bin < values.length; bin++) {
      sum += weights[bin] * values[bin];
    }
    level = sum / totalWeight;
  }

  /** The weighted mean. */
  double level() {
    return level;
  }

  double[] curve() {
    double[] best = new double[0];
    double least = CLEARLY_BETTER * predictionError(best);
    for (double bandwidth : values.length > 1 ? BANDWIDTHS : new double[0]) {
      double[] kernel = new double[(int) (REACH_BANDWIDTHS * bandwidth) + 1];
      Arrays.setAll(kernel, d -> Math.exp(-0.5 * d * d / (bandwidth * bandwidth)));
      double error = predictionError(kernel);
      if (error < least) {
        least = error;
        best = kernel;
      }
    }
    double[] curve = new double[values.length];
    for (int bin = 0; bin < curve.length; bin++) {
      curve[bin] = fit(bin, best, true);
    }
    return curve;
  }

  private double predictionError(double[] kernel) {
    double error = 0;
    for (int bin = 0; bin < values.length; bin++) {
      double residual = values[bin] - fit(bin, kernel, false);
      error += weights[bin] * residual * residual;
    }
    return error;
  }

  /** The level counts as a faint observation, and so fills the stretches that have no other. */
  private double fit(int at, double[] kernel, boolean withOwn) {
    double w = 1e-3 * totalWeight / values.length;
    double wx = 0;
    double wxx = 0;
    double wy = 0;
    double wxy = 0;
    int end = Math.min(values.length, at + kernel.length);
    for (int bin = Math.max(0, at - kernel.length + 1); bin < end; bin++) {
      int x = bin - at;
      double weight = x != 0 || withOwn ? weights[bin] * kernel[Math.abs(x)] : 0;
      w += weight;
      wx += weight * x;
      wxx += weight * x * x;
      wy += weight * (values[bin] - level);
      wxy += weight * x * (values[bin] - level);
    }
    double bandwidth = Math.max(1, kernel.length / REACH_BANDWIDTHS);
    double slope = (wxy - wx * wy / w) / (wxx - wx * wx / w + RIDGE * w * bandwidth * bandwidth);
    return level + (wy - slope * wx) / w;
  }
}
