package org.swathe.report.differential;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The scaled inverse chi-squared distribution that the proteins' variances are taken to come from.
 * It is fitted by the moments of their logarithms, as limma does (Smyth 2004, section 6.2).
 *
 * @param df infinite if the variances differ no more than sampling explains
 */
record VariancePrior(double variance, double df) {
  /** A variance of zero has no logarithm, so none is taken below this share of the median. */
  private static final double FLOOR = 1e-5;

  /** A protein's residual variance, with its degrees of freedom. */
  record Residual(double variance, int df) {}

  /** Takes at least two, each with a degree of freedom. */
  static VariancePrior of(List<Residual> residuals) {
    double[] variances = residuals.stream().mapToDouble(Residual::variance).toArray();
    double median = StatUtils.percentile(variances, 50);
    double floor = FLOOR * (median > 0 ? median : 1);
    Arrays.setAll(variances, i -> Math.max(floor, variances[i]));
    double[] logs = new double[variances.length];
    Arrays.setAll(logs, i -> StrictMath.log(variances[i]) - logBias(residuals.get(i).df()));
    double sampling =
        residuals.stream().mapToDouble(one -> Gamma.trigamma(one.df() / 2.0)).average().orElse(0);
    double excess = StatUtils.variance(logs) - sampling;
    if (excess <= 0) {
      return new VariancePrior(StatUtils.mean(variances), Double.POSITIVE_INFINITY);
    }
    double df = 2 * inverseTrigamma(excess);
    return new VariancePrior(StrictMath.exp(StatUtils.mean(logs) + logBias(df)), df);
  }

  /** The protein's own variance and the prior's, weighted by their degrees of freedom. */
  double moderate(Residual own) {
    return Double.isInfinite(df) || own.df() == 0
        ? variance
        : (df * variance + own.df() * own.variance()) / (df + own.df());
  }

  /** The mean logarithm of a chi-squared variable over its degrees of freedom. */
  private static double logBias(double df) {
    return Gamma.digamma(df / 2) - StrictMath.log(df / 2);
  }

  /** It is bracketed because 1/x < trigamma(x) < 1/x + 1/x². */
  private static double inverseTrigamma(double y) {
    return new BrentSolver(1e-12, 1e-12, 0)
        .solve(200, x -> Gamma.trigamma(x) - y, 0.5 / y, 2 / y + 2);
  }
}
