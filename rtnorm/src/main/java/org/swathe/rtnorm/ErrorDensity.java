package org.swathe.rtnorm;

import org.apache.commons.math3.distribution.TDistribution;

/** The density of measurement errors: a Student t, and outliers spread evenly over a range. */
public final class ErrorDensity {
  private static final double[] DEGREES_OF_FREEDOM = {2, 3, 5, 10, 30};
  private static final int MAX_ERRORS = 1500;
  private static final int ROUNDS = 12;
  private static final int STEPS_PER_SCALE = 16;

  private final double scale;
  private final double freedom;
  private final double outlierShare;
  private final float[] densities = new float[64 * STEPS_PER_SCALE];
  private final float stepsPerUnit;

  public ErrorDensity(double scale, double freedom, double outlierShare) {
    this.scale = scale;
    this.freedom = freedom;
    this.outlierShare = outlierShare;
    stepsPerUnit = (float) (STEPS_PER_SCALE / scale);
    TDistribution t = new TDistribution(null, freedom);
    for (int i = 0; i < densities.length; i++) {
      densities[i] = (float) (t.density((double) i / STEPS_PER_SCALE) / scale);
    }
  }

  /**
   * The likeliest density, by expectation maximisation for each of a few tail weights.
   *
   * @param errors centred on zero and of the order of one
   * @param ranges for each, the width of the range over which an outlier could have been seen
   */
  public static ErrorDensity fit(double[] errors, double[] ranges) {
    int stride = errors.length / MAX_ERRORS + 1;
    ErrorDensity best = new ErrorDensity(1, DEGREES_OF_FREEDOM[0], 0);
    double bestLikelihood = Double.NEGATIVE_INFINITY;
    for (double freedom : DEGREES_OF_FREEDOM) {
      ErrorDensity unit = new ErrorDensity(1, freedom, 0);
      double scale = Math.max(1e-3, Quantiles.ofAbsolute(errors, 0.6));
      double outliers = 0.05;
      double likelihood = 0;
      for (int round = 0; round < ROUNDS; round++) {
        int count = 0;
        double inliers = 1e-9;
        double squares = 0;
        likelihood = 0;
        for (int i = 0; i < errors.length; i += stride, count++) {
          double z = errors[i] / scale;
          double inlier = (1 - outliers) * unit.at((float) z) / scale;
          double either = inlier + outliers / ranges[i];
          inliers += inlier / either;
          squares += inlier / either * z * z * (freedom + 1) / (freedom + z * z);
          likelihood += round == ROUNDS - 1 ? Math.log(either) : 0;
        }
        scale = Math.max(1e-3, scale * Math.sqrt(squares / inliers));
        // One outlier is imagined, since a sample without any does not rule them out.
        outliers = (count + 1 - inliers) / (count + 2);
      }
      if (likelihood > bestLikelihood) {
        bestLikelihood = likelihood;
        best = new ErrorDensity(scale, freedom, outliers);
      }
    }
    return best;
  }

  /** The density of an error that is no outlier. */
  public float at(float error) {
    return densities[Math.min(densities.length - 1, (int) (Math.abs(error) * stepsPerUnit + 0.5f))];
  }

  /** The size that this share of the errors, outliers aside, stays within. */
  public double within(double share) {
    return scale * new TDistribution(null, freedom).inverseCumulativeProbability(0.5 + share / 2);
  }

  public double outlierShare() {
    return outlierShare;
  }
}
