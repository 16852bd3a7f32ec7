package org.swathe.report.html;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/**
 * How well the runs agree on one kind of quantity.
 *
 * @param cvs in percent, one for each quantity and set of replicates
 * @param byRunsSeen how many were quantified in no run, in one, in two and so on
 */
record Agreement(Histogram cvs, double medianCv, int[] byRunsSeen, int[] missingByRun) {
  /** Two values give a coefficient of variation that is a third too low in the median. */
  private static final int MIN_REPLICATES = 3;

  private static final int HIGHEST_CV = 100;
  private static final int BINS = 50;

  /** CVs are counted in steps of 0.01%, since a cohort has too many to keep for their median. */
  private static final int STEPS_A_PERCENT = 100;

  private static final int STEPS = 1000 * STEPS_A_PERCENT;

  /** Each row has a quantity or NaN by run; {@code replicates} has the runs of each condition. */
  static Agreement of(List<float[]> rows, int runs, Collection<List<Integer>> replicates) {
    int[] byRunsSeen = new int[runs + 1];
    int[] missingByRun = new int[runs];
    int[] bySteps = new int[STEPS];
    int[] bins = new int[BINS];
    for (float[] row : rows) {
      int seen = 0;
      for (int run = 0; run < runs; run++) {
        seen += row[run] > 0 ? 1 : 0;
        missingByRun[run] += row[run] > 0 ? 0 : 1;
      }
      byRunsSeen[seen]++;
      for (List<Integer> columns : replicates) {
        double cv = cv(row, columns);
        if (!Double.isNaN(cv)) {
          bySteps[(int) Math.min(STEPS - 1, Math.rint(100 * cv * STEPS_A_PERCENT))]++;
          bins[(int) Math.min(BINS - 1, 100 * cv * BINS / HIGHEST_CV)]++;
        }
      }
    }
    Histogram cvs = new Histogram(0, (double) HIGHEST_CV / BINS, bins);
    return new Agreement(cvs, median(bySteps, Arrays.stream(bins).sum()), byRunsSeen, missingByRun);
  }

  private static double median(int[] bySteps, int total) {
    if (total == 0) {
      return Double.NaN;
    }
    return (stepOf((total - 1) / 2, bySteps) + stepOf(total / 2, bySteps)) / 2.0 / STEPS_A_PERCENT;
  }

  private static int stepOf(int rank, int[] bySteps) {
    int step = 0;
    for (int passed = bySteps[0]; passed <= rank; passed += bySteps[step]) {
      step++;
    }
    return step;
  }

  static double cv(float[] row, List<Integer> columns) {
    double[] seen =
        columns.stream().mapToDouble(column -> row[column]).filter(q -> q > 0).toArray();
    return seen.length < MIN_REPLICATES
        ? Double.NaN
        : Math.sqrt(StatUtils.variance(seen)) / StatUtils.mean(seen);
  }
}
