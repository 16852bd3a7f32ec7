package org.swathe.report.html;

import java.util.Arrays;
import java.util.List;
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
    int size = runCount < 2 ? 0 : Math.min(rows.size(), MAX_PRECURSORS);
    float[][] logs = new float[runCount][size];
    float[] typical = new float[size];
    double[] measured = new double[runCount];
    for (int i = 0; i < size; i++) {
      float[] row = rows.get(RunDetail.spread(i, size, rows.size()));
      int count = 0;
      for (int run = 0; run < runCount; run++) {
        logs[run][i] = row[run] > 0 ? (float) StrictMath.log(row[run]) : Float.NaN;
        if (row[run] > 0) {
          measured[count++] = logs[run][i];
        }
      }
      typical[i] =
          count < MIN_FOR_TYPICAL
              ? Float.NaN
              : (float) Quantiles.median(Arrays.copyOf(measured, count));
    }
    int[] runs = new int[Math.min(runCount, MAX_RUNS)];
    Arrays.setAll(runs, i -> RunDetail.spread(i, runs.length, runCount));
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

  /** Over the places that both have. */
  private static double pearson(float[] first, float[] second) {
    int n = 0;
    double sumX = 0;
    double sumY = 0;
    double xx = 0;
    double yy = 0;
    double xy = 0;
    for (int i = 0; i < first.length; i++) {
      double x = first[i];
      double y = second[i];
      if (!Double.isNaN(x + y)) {
        n++;
        sumX += x;
        sumY += y;
        xx += x * x;
        yy += y * y;
        xy += x * y;
      }
    }
    double spreads = Math.sqrt((n * xx - sumX * sumX) * (n * yy - sumY * sumY));
    return n < MIN_SHARED ? Double.NaN : (n * xy - sumX * sumY) / spreads;
  }
}
