package org.swathe.experiment.quant;

import java.util.Arrays;
import java.util.List;

/**
 * A factor for each run that evens out how much sample was loaded. It assumes that most precursors
 * do not change: a run's level is its median log ratio to the precursors' means, taken again over
 * the steady precursors so that those that do change stop pulling on it.
 */
final class Normalisation {
  private static final int ROUNDS = 4;

  /** A median of fewer ratios is noisier than the loading differences that it would remove. */
  private static final int MIN_RATIOS = 10;

  /** Twice the usual scatter holds nearly all that do not change, so the median can move freely. */
  private static final double STEADY_VARIANCES = 4;

  private Normalisation() {}

  static double[] factors(QuantityMatrix quantities) {
    double[] levels = new double[quantities.runs()];
    List<float[]> rows = levels.length > 1 ? quantities.rows() : List.of();
    double[] means = new double[rows.size()];
    double[] variances = new double[rows.size()];
    double[] buffer = new double[rows.size()];
    for (int round = 0; round < ROUNDS; round++) {
      int varying = 0;
      for (int p = 0; p < means.length; p++) {
        means[p] = mean(rows.get(p), levels);
        variances[p] = variance(rows.get(p), levels, means[p]);
        if (!Double.isNaN(variances[p])) {
          buffer[varying++] = variances[p];
        }
      }
      double limit =
          round == 0
              ? Double.POSITIVE_INFINITY
              : STEADY_VARIANCES * Medians.sorting(buffer, varying);
      for (int run = 0; run < levels.length; run++) {
        int count = 0;
        for (int p = 0; p < means.length; p++) {
          if (variances[p] <= limit && rows.get(p)[run] > 0) {
            buffer[count++] = Math.log(rows.get(p)[run]) - means[p];
          }
        }
        levels[run] = count < MIN_RATIOS ? levels[run] : Medians.sorting(buffer, count);
      }
    }
    double centre = Arrays.stream(levels).average().orElse(0);
    return Arrays.stream(levels).map(level -> Math.exp(centre - level)).toArray();
  }

  private static double mean(float[] row, double[] levels) {
    double sum = 0;
    int count = 0;
    for (int run = 0; run < row.length; run++) {
      if (row[run] > 0) {
        sum += Math.log(row[run]) - levels[run];
        count++;
      }
    }
    return sum / count;
  }

  /** NaN for a precursor of one run, which says nothing about the levels. */
  private static double variance(float[] row, double[] levels, double mean) {
    double sum = 0;
    int count = 0;
    for (int run = 0; run < row.length; run++) {
      if (row[run] > 0) {
        double deviation = Math.log(row[run]) - levels[run] - mean;
        sum += deviation * deviation;
        count++;
      }
    }
    return count < 2 ? Double.NaN : sum / (count - 1);
  }
}
