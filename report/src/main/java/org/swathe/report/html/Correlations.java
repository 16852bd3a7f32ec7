package org.swathe.report.html;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.swathe.base.Evenly;
import org.swathe.rtnorm.Quantiles;

/**
 * Pearson correlations between the runs' logarithmic precursor quantities. Both the precursors and
 * the runs of the matrix are limited, so the cost grows only in step with the runs.
 *
 * @param runs the columns of the runs in the matrix
 * @param withTypical each run's correlation with the precursors' medians over all runs
 */
record Correlations(int[] runs, double[][] matrix, double[] withTypical) {
  private static final int MAX_PRECURSORS = 3000;
  private static final int MAX_RUNS = 100;
  private static final int MIN_SHARED = 10;

  /** With fewer, a run would mostly be compared with itself. */
  private static final int MIN_FOR_TYPICAL = 3;

  /** Each row has a quantity or NaN by run. */
  static Correlations of(List<float[]> rows, int runCount) {
    List<float[]> some = Evenly.take(rows, runCount < 2 ? 0 : MAX_PRECURSORS);
    int size = some.size();
    float[][] logs = new float[runCount][size];
    float[] typical = new float[size];

    for (int i = 0; i < size; i++) {
      float[] row = some.get(i);
      for (int run = 0; run < runCount; run++) {
        logs[run][i] = row[run] > 0 ? (float) StrictMath.log(row[run]) : Float.NaN;
      }
      double[] measured =
          IntStream.range(0, runCount)
              .filter(run -> row[run] > 0)
              .mapToDouble(run -> StrictMath.log(row[run]))
              .toArray();
      typical[i] =
          measured.length < MIN_FOR_TYPICAL ? Float.NaN : (float) Quantiles.median(measured);
    }
    int[] runs = shown(runCount);
    double[][] matrix = new double[runs.length][runs.length];
    for (int a = 0; a < runs.length; a++) {
      for (int b = 0; b <= a; b++) {
        matrix[a][b] = pearson(logs[runs[a]], logs[runs[b]]);
        matrix[b][a] = matrix[a][b];
      }
    }
    double[] withTypical = new double[runCount];
    Arrays.setAll(withTypical, run -> pearson(logs[run], typical));
    return new Correlations(runs, matrix, withTypical);
  }

  /** One from each stretch of runs. Every tenth would miss a condition where two alternate. */
  private static int[] shown(int runCount) {
    int count = Math.min(runCount, MAX_RUNS);
    Random random = new Random(1);
    return IntStream.range(0, count)
        .map(i -> random.nextInt(i * runCount / count, (i + 1) * runCount / count))
        .toArray();
  }

  /** Over the places that both have. */
  private static double pearson(float[] first, float[] second) {
    SimpleRegression fit = new SimpleRegression();
    for (int i = 0; i < first.length; i++) {
      if (!Float.isNaN(first[i] + second[i])) {
        fit.addData(first[i], second[i]);
      }
    }
    return fit.getN() < MIN_SHARED ? Double.NaN : fit.getR();
  }
}
