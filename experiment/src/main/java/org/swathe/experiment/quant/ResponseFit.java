package org.swathe.experiment.quant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Fits log quantity = the precursor's mean + the run's response at its retention time. It starts
 * from the median ratios between pairs of runs, which hold whatever part of the precursors a weak
 * run lacks. Then it weighs the precursors by how steady they are and fits again, so that those
 * that really change stop pulling on it.
 */
final class ResponseFit {
  private static final int ROUNDS = 12;
  private static final int MAX_BINS = 100;
  private static final int MIN_PER_BIN = 15;

  /** Fewer bins cannot tell a drift from noise. */
  private static final int MIN_BINS = 8;

  /** In {@link #scale}s: about two standard deviations, where a quantity gets half its weight. */
  private static final double OUTLYING = 4;

  /** Enough for a quantile that only sets a scale. */
  private static final int SCALE_SAMPLE = 1000;

  /** No instrument repeats a quantity better than this. */
  private static final double LEAST_RESIDUAL = 1e-3;

  private final float[][] logsByRun;
  private final double[] knots;
  private final double[] places;
  private final double[][] curves;
  private final double[] levels;
  private final double[] means;
  private final double[] unsteadiness;

  /**
   * Each precursor must be in two runs or more.
   *
   * @param rows the precursors' quantities by run, in the order of their times
   * @param times all NaN for one level a run
   */
  ResponseFit(List<float[]> rows, double[] times, int runs) {
    int count = rows.size();
    logsByRun = new float[runs][count];
    for (int p = 0; p < count; p++) {
      for (int run = 0; run < runs; run++) {
        logsByRun[run][p] = (float) Math.log(rows.get(p)[run]);
      }
    }
    boolean timed = count >= MIN_BINS * MIN_PER_BIN && !Double.isNaN(times[0]);
    knots = new double[timed ? Math.min(MAX_BINS, count / MIN_PER_BIN) : 1];
    Arrays.setAll(knots, bin -> times[(int) ((bin + 0.5) * count / knots.length)]);
    places = Arrays.stream(times).map(time -> timed ? RunFactor.place(knots, time) : 0).toArray();
    means = new double[count];
    unsteadiness = new double[count];
    levels = MaxLfq.logLevels(rows, runs);
    curves = new double[runs][knots.length];
    for (int run = 0; run < runs; run++) {
      Arrays.fill(curves[run], levels[run]);
    }
    for (int round = 0; round < ROUNDS; round++) {
      fitPrecursors();
      for (int run = 0; run < runs; run++) {
        fitRun(run);
      }
    }
  }

  /** By run. Their overall factors have a geometric mean of 1. */
  List<RunFactor> factors() {
    double centre = Arrays.stream(levels).average().orElse(0);
    List<RunFactor> factors = new ArrayList<>();
    for (int run = 0; run < levels.length; run++) {
      double overall = Math.exp(centre - levels[run]);
      double[] logFactors = Arrays.stream(curves[run]).map(response -> centre - response).toArray();
      factors.add(
          Arrays.stream(logFactors).distinct().count() > 1
              ? new RunFactor(RunFactor.Basis.RT, overall, knots, logFactors)
              : new RunFactor(RunFactor.Basis.GLOBAL, overall));
    }
    return factors;
  }

  private double normalised(int run, int p) {
    return logsByRun[run][p] - RunFactor.interpolated(curves[run], places[p]);
  }

  private void fitPrecursors() {
    int[] counts = new int[means.length];
    double[] squares = new double[means.length];
    Arrays.fill(means, 0);
    for (int run = 0; run < curves.length; run++) {
      for (int p = 0; p < means.length; p++) {
        double value = normalised(run, p);
        if (!Double.isNaN(value)) {
          double step = value - means[p];
          means[p] += step / ++counts[p];
          squares[p] += step * (value - means[p]);
        }
      }
    }
    for (int p = 0; p < means.length; p++) {
      unsteadiness[p] = squares[p] / (counts[p] - 1);
    }
  }

  /** Scales are the run's own, or a weak run's precursors would all count as unsteady. */
  private void fitRun(int run) {
    int[] present = present(run);
    if (present.length == 0) {
      return;
    }
    int sampled = Math.min(present.length, SCALE_SAMPLE);
    double[] residuals = new double[sampled];
    double[] variances = new double[sampled];
    for (int i = 0; i < sampled; i++) {
      int p = present[i * present.length / sampled];
      residuals[i] = Math.abs(normalised(run, p) - means[p]);
      variances[i] = unsteadiness[p];
    }
    double residualLimit = OUTLYING * Math.max(LEAST_RESIDUAL, scale(residuals));
    // A variance from few runs scatters widely by chance alone.
    double varianceLimit =
        (3 + 12.0 / (curves.length - 1))
            * Math.max(LEAST_RESIDUAL * LEAST_RESIDUAL, scale(variances));
    double[] values = new double[knots.length];
    double[] weights = new double[knots.length];
    for (int p : present) {
      double residual = normalised(run, p) - means[p];
      double weight = falling(residual / residualLimit) * falling(unsteadiness[p] / varianceLimit);
      int bin = (int) Math.round(places[p]);
      weights[bin] += weight;
      values[bin] += weight * (logsByRun[run][p] - means[p]);
    }
    Arrays.setAll(values, bin -> weights[bin] > 0 ? values[bin] / weights[bin] : 0);
    DriftSmoother smoother = new DriftSmoother(values, weights);
    levels[run] = smoother.level();
    curves[run] = smoother.curve();
  }

  /** The lower tercile: a median would grow with the precursors that change. */
  private static double scale(double[] values) {
    Arrays.sort(values);
    return values[values.length / 3];
  }

  private int[] present(int run) {
    return IntStream.range(0, means.length).filter(p -> !Float.isNaN(logsByRun[run][p])).toArray();
  }

  /** Near 1 up to a half, a half at 1, and never 0. */
  private static double falling(double x) {
    return 1 / (1 + x * x * x * x);
  }
}
