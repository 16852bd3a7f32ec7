package org.swathe.classifier;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Erf;
import org.swathe.base.Sorted;

/** The distribution of false scores, fitted to the decoys. Only Storey's method uses one. */
public enum NullModel {
  /** A normal distribution, as in mProphet. */
  NORMAL,
  /** A log-normal distribution, shifted to match the decoys' skew; normal if they have none. */
  LOG_NORMAL,
  /** The decoys themselves: (decoys at or above the score + 1) / (decoys + 1). */
  NON_PARAMETRIC;

  /** Below this skewness a log-normal cannot be told from a normal distribution. */
  private static final double MIN_SKEWNESS = 0.01;

  /** The chance that a false score reaches a given one. */
  DoubleUnaryOperator pValues(double[] decoyScores) {
    double mean = Arrays.stream(decoyScores).average().orElse(0);
    double sd = Math.sqrt(moment(decoyScores, mean, 2));
    if (this == NON_PARAMETRIC || sd == 0) {
      return empirical(decoyScores);
    }
    double skewness = moment(decoyScores, mean, 3) / (sd * sd * sd);
    if (this == NORMAL || skewness < MIN_SKEWNESS) {
      return score -> upperTail((score - mean) / sd);
    }
    // By moments: the coefficient of variation v solves v^3 + 3v = skewness.
    double root = Math.cbrt(skewness / 2 + Math.sqrt(1 + skewness * skewness / 4));
    double variation = root - 1 / root;
    double origin = mean - sd / variation;
    double sigma = Math.sqrt(Math.log1p(variation * variation));
    double mu = Math.log(mean - origin) - sigma * sigma / 2;
    return score -> score <= origin ? 1 : upperTail((Math.log(score - origin) - mu) / sigma);
  }

  private static DoubleUnaryOperator empirical(double[] decoyScores) {
    double[] sorted = decoyScores.clone();
    Arrays.sort(sorted);
    return score -> (sorted.length - Sorted.countBelow(sorted, score) + 1.0) / (sorted.length + 1);
  }

  private static double moment(double[] values, double mean, int order) {
    return Arrays.stream(values).map(value -> Math.pow(value - mean, order)).average().orElse(0);
  }

  private static double upperTail(double z) {
    return Erf.erfc(z / Math.sqrt(2)) / 2;
  }

  /** As it is spelled in options. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
