package org.swathe.classifier;

import java.util.Arrays;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** The share of tests that are true nulls: Storey's pi-zero. */
final class PiZero {
  // Storey and Tibshirani (2003), on the grid of their R package: 0.05, 0.10 ... 0.95.
  private static final int CUTOFFS = 19;
  private static final double CUTOFF_STEP = 0.05;
  private static final double SPLINE_DEGREES_OF_FREEDOM = 3;

  /** With fewer p-values above one half, the last cutoffs hold too few to carry a spline. */
  private static final int MIN_UPPER_HALF = 500;

  private PiZero() {}

  /**
   * The share of p-values above a cutoff, over the share expected there, smoothed and read at the
   * last cutoff. Where few are null it is the conservative estimate at one half (Storey, Taylor and
   * Siegmund 2004), which is never zero.
   */
  static double of(double[] pValues) {
    int n = pValues.length;
    long upperHalf = countFrom(pValues, 0.5);
    double atHalf = Math.min(1, (upperHalf + 1) / (0.5 * n));
    if (upperHalf < MIN_UPPER_HALF) {
      return atHalf;
    }
    double[] shares = new double[CUTOFFS];
    for (int i = 0; i < CUTOFFS; i++) {
      double cutoff = (i + 1) * CUTOFF_STEP;
      shares[i] = countFrom(pValues, cutoff) / (n * (1 - cutoff));
    }
    double smoothed = smoothingSpline().operate(shares)[CUTOFFS - 1];
    // A null that is far from uniform can drag the spline to zero, and every q-value with it.
    return smoothed < atHalf / 2 ? atHalf : Math.min(1, smoothed);
  }

  private static long countFrom(double[] pValues, double cutoff) {
    return Arrays.stream(pValues).filter(p -> p >= cutoff).count();
  }

  /** The hat matrix of a natural cubic smoothing spline on an even grid (Reinsch's form). */
  private static RealMatrix smoothingSpline() {
    int inner = CUTOFFS - 2;
    RealMatrix differences = MatrixUtils.createRealMatrix(inner, CUTOFFS);
    RealMatrix overlap = MatrixUtils.createRealMatrix(inner, inner);
    for (int i = 0; i < inner; i++) {
      differences.setSubMatrix(new double[][] {{1, -2, 1}}, i, i);
      for (int j = Math.max(0, i - 1); j <= Math.min(inner - 1, i + 1); j++) {
        overlap.setEntry(i, j, i == j ? 2.0 / 3 : 1.0 / 6);
      }
    }
    RealMatrix roughness =
        differences.transpose().multiply(MatrixUtils.inverse(overlap)).multiply(differences);
    double penalty =
        new BrentSolver()
            .solve(100, p -> hat(roughness, p).getTrace() - SPLINE_DEGREES_OF_FREEDOM, 1, 1e4);
    return hat(roughness, penalty);
  }

  private static RealMatrix hat(RealMatrix roughness, double penalty) {
    return MatrixUtils.inverse(
        MatrixUtils.createRealIdentityMatrix(CUTOFFS).add(roughness.scalarMultiply(penalty)));
  }
}
