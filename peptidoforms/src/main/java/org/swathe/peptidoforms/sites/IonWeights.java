package org.swathe.peptidoforms.sites;

import java.util.Arrays;
import java.util.List;
import org.swathe.engine.score.IonLookup.Measured;
import org.swathe.rtnorm.NormalEquations;

/**
 * The log odds that an expected ion is there. They start from its mass, shape and height, and a
 * logistic regression of the run's own ions against controls adds how far predictions, losses and
 * isotopes hold in it.
 */
final class IonWeights {
  private static final int TERMS = 21;
  private static final int ROUNDS = 8;

  /** In ions: about so many must speak against the first guess to move them halfway. */
  private static final double RIDGE = 3;

  /** No ion counts for more than this many times the log odds of its trace alone. */
  private static final double MOST_OVER_TRACE = 3;

  static final IonWeights FIRST_GUESS =
      new IonWeights(Arrays.copyOf(new double[] {1, 1, -0.8}, TERMS));

  private final double[] weights;

  /** An ion that a peak has under any placement, and what lies where a wrong one would put it. */
  record Example(SiteIon ion, float expectedHeight, Measured seen, Measured control) {}

  private IonWeights(double[] weights) {
    this.weights = weights;
  }

  static IonWeights fit(List<Example> examples) {
    double[][] rows = new double[2 * examples.size()][TERMS];
    for (int r = 0; r < rows.length; r++) {
      Example example = examples.get(r / 2);
      describe(
          example.ion(),
          example.expectedHeight(),
          r % 2 == 0 ? example.seen() : example.control(),
          rows[r]);
    }
    // Newton's method can overshoot from a sure first guess, but not from even odds.
    double[] weights = new double[TERMS];
    for (int round = 0; round < ROUNDS; round++) {
      NormalEquations equations = new NormalEquations(TERMS);
      for (int r = 0; r < rows.length; r++) {
        double score = dot(weights, rows[r]);
        double p = 1 / (1 + Math.exp(-score));
        double variance = Math.max(1e-4, p * (1 - p));
        double change = score - dot(FIRST_GUESS.weights, rows[r]);
        equations.add(rows[r], change + (1 - r % 2 - p) / variance, variance);
      }
      double[] changes = equations.solve(RIDGE);
      Arrays.setAll(changes, t -> changes[t] + FIRST_GUESS.weights[t]);
      weights = changes;
    }
    return new IonWeights(weights);
  }

  /** The scratch array is from {@link #scratch}, and spares the inner loop an allocation. */
  double evidence(SiteIon ion, float expectedHeight, Measured seen, double[] scratch) {
    describe(ion, expectedHeight, seen, scratch);
    // A regression may say anything of heights that it has not met, but only a trace is evidence.
    return Math.min(dot(weights, scratch), MOST_OVER_TRACE * Math.log1p(seen.odds()));
  }

  static double[] scratch() {
    return new double[TERMS];
  }

  private static void describe(SiteIon ion, float expectedHeight, Measured seen, double[] x) {
    double plain = seen.evidence(expectedHeight);
    double real = seen.realness();
    double missed = (1 - real) * expectedHeight / (expectedHeight + 2);
    double ratio = real == 0 ? 0 : Math.log((seen.height() + 0.5) / (expectedHeight + 0.5));
    double misfit = real * ratio * ratio / (1 + Math.abs(ratio));
    double sure = Math.max(0, plain);
    double gain = Math.log1p(sure);
    int at = 0;
    x[at++] = sure;
    x[at++] = Math.min(0, plain);
    x[at++] = seen.doubt() * sure;
    x[at++] = seen.isotopeEvidence();
    x[at++] = real * seen.evidence(expectedHeight, ion.fragment().number());
    x[at++] = real / ion.fragment().number();
    x[at++] = real == 0 ? 0 : real * Math.log(ion.share());
    x[at++] = misfit;
    x[at++] = ion.listed() ? misfit : 0;
    for (int term = 0; term < 3; term++) {
      double value = term == 0 ? real : term == 1 ? missed : gain;
      x[at++] = value;
      x[at++] = ion.hasLostPhosphate() ? value : 0;
      x[at++] = ion.fragment().charge() > 1 ? value : 0;
      x[at++] = ion.listed() ? value : 0;
    }
  }

  private static double dot(double[] weights, double[] x) {
    double sum = 0;
    for (int t = 0; t < TERMS; t++) {
      sum += weights[t] * x[t];
    }
    return sum;
  }
}
