package org.swathe.experiment.quant;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One protein's amount in each run, after Cox et al. 2014: the profile that best fits the median
 * precursor ratios between pairs of runs, scaled to keep the summed intensity.
 *
 * <p>All pairs would cost the square of the runs. Beyond {@link #ALL_PAIRS_RUNS}, each run is
 * compared with a fixed number of others, so the cost follows the number of runs.
 */
final class MaxLfq {
  static final int ALL_PAIRS_RUNS = 24;

  /** The runs with the most precursors, which share some with nearly every other run. */
  private static final int HUBS = 6;

  /** Runs that follow in the order of precursor count, and so tend to hold the same precursors. */
  private static final int NEIGHBOURS = 6;

  private final double[][] logsByRun;
  private final double[] ratios;
  private final RatioGraph graph;

  private MaxLfq(List<float[]> precursors, int runs) {
    logsByRun = new double[runs][precursors.size()];
    for (int p = 0; p < precursors.size(); p++) {
      for (int run = 0; run < runs; run++) {
        logsByRun[run][p] = Math.log(precursors.get(p)[run]);
      }
    }
    ratios = new double[precursors.size()];
    graph = new RatioGraph(runs);
  }

  /** Each precursor's quantities by run go in; NaN stands for not measured, in and out. */
  static float[] of(List<float[]> precursors, int runs) {
    float[] sums = QuantityMatrix.sum(precursors, runs);
    if (runs == 1 || precursors.size() < 2) {
      return sums;
    }
    MaxLfq lfq = new MaxLfq(precursors, runs);
    return lfq.scaled(lfq.solve(), sums);
  }

  /** The same profile as logarithms, about zero in each set of runs that share precursors. */
  static double[] logLevels(List<float[]> precursors, int runs) {
    return new MaxLfq(precursors, runs).solve();
  }

  private double[] solve() {
    comparePairs(measuredRunsFullestFirst());
    joinStragglers();
    return graph.logAmounts();
  }

  private int[] measuredRunsFullestFirst() {
    int[] counts = new int[logsByRun.length];
    for (int run = 0; run < counts.length; run++) {
      for (double value : logsByRun[run]) {
        counts[run] += Double.isNaN(value) ? 0 : 1;
      }
    }
    return IntStream.range(0, counts.length)
        .filter(run -> counts[run] > 0)
        .boxed()
        .sorted(Comparator.comparingInt(run -> -counts[run]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private void comparePairs(int[] runs) {
    for (int i = 0; i < runs.length; i++) {
      boolean withAll = runs.length <= ALL_PAIRS_RUNS || i < HUBS;
      int end = withAll ? runs.length : Math.min(runs.length, i + 1 + NEIGHBOURS);
      for (int j = i + 1; j < end; j++) {
        compare(runs[i], runs[j]);
      }
    }
  }

  /** Runs that share a precursor end up connected, whichever pairs were skipped. */
  private void joinStragglers() {
    for (int p = 0; p < ratios.length; p++) {
      int first = -1;
      for (int run = 0; run < logsByRun.length; run++) {
        if (Double.isNaN(logsByRun[run][p])) {
          continue;
        }
        if (first < 0) {
          first = run;
        } else if (graph.component(first) != graph.component(run)) {
          compare(first, run);
        }
      }
    }
  }

  private void compare(int a, int b) {
    int shared = 0;
    for (int p = 0; p < ratios.length; p++) {
      double ratio = logsByRun[a][p] - logsByRun[b][p];
      if (!Double.isNaN(ratio)) {
        ratios[shared++] = ratio;
      }
    }
    if (shared > 0) {
      graph.add(a, b, Medians.sorting(ratios, shared));
    }
  }

  /** No ratio ties one component to another, so each keeps its own summed intensity. */
  private float[] scaled(double[] logAmounts, float[] sums) {
    double[] measured = new double[sums.length];
    double[] fitted = new double[sums.length];
    for (int run = 0; run < sums.length; run++) {
      measured[graph.component(run)] += sums[run];
      fitted[graph.component(run)] += Math.exp(logAmounts[run]);
    }
    float[] amounts = new float[sums.length];
    for (int run = 0; run < sums.length; run++) {
      int component = graph.component(run);
      amounts[run] = (float) (Math.exp(logAmounts[run]) * measured[component] / fitted[component]);
    }
    return amounts;
  }
}
