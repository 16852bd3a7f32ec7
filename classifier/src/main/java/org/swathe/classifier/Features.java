package org.swathe.classifier;

import java.util.Arrays;
import org.swathe.classifier.model.Model;
import org.swathe.classifier.model.Vectors;

/**
 * A table's values as the learners see them: standardised, with long tails drawn in, and with a
 * missing value at the mean. Rows are converted on demand, since a copy could double the heap. The
 * conversion does not look at labels, so all folds share it.
 */
final class Features {
  /** Enough for a mean and a spread to within about 2%. */
  private static final int SCALING_ROWS = 4096;

  /** Rows scored at a time: long loops, yet a block of 100 columns stays in the level 2 cache. */
  static final int BLOCK_ROWS = 512;

  /** Beyond any real value in standard deviations; it makes infinities finite. */
  private static final float LIMIT_SDS = 1e4f;

  private final ScoreTable table;
  private final float[] mean;
  private final float[] inverseSd;

  Features(ScoreTable table) {
    this.table = table;
    mean = new float[table.columns()];
    inverseSd = new float[table.columns()];
    for (int column = 0; column < mean.length; column++) {
      measure(column);
    }
  }

  private void measure(int column) {
    int sampled = Math.min(table.rows(), SCALING_ROWS);
    double stride = (double) table.rows() / sampled;
    int count = 0;
    double sum = 0;
    double squares = 0;
    for (int i = 0; i < sampled; i++) {
      int row = (int) (i * stride);
      double value = table.values()[row * mean.length + column];
      if (Double.isFinite(value)) {
        count++;
        sum += value;
        squares += value * value;
      }
    }
    double average = count == 0 ? 0 : sum / count;
    double variance = squares / count - average * average;
    mean[column] = (float) average;
    // A column that seems constant may vary in rows that were not sampled: keep its own scale.
    inverseSd[column] =
        variance > 1e-12 * average * average + 1e-60 ? (float) (1 / Math.sqrt(variance)) : 1;
  }

  ScoreTable table() {
    return table;
  }

  float[] row(int row) {
    float[] values = Arrays.copyOfRange(table.values(), row * mean.length, (row + 1) * mean.length);
    for (int column = 0; column < values.length; column++) {
      float z = (values[column] - mean[column]) * inverseSd[column];
      float size = Math.abs(z);
      if (!(size < LIMIT_SDS)) {
        z = Float.isNaN(z) ? 0 : Math.copySign(LIMIT_SDS, z);
        size = Math.abs(z);
      }
      values[column] = z / (float) Math.sqrt(1 + size / 4);
    }
    return values;
  }

  float[][] rows(int[] rows) {
    float[][] converted = new float[rows.length][];
    Arrays.setAll(converted, i -> row(rows[i]));
    return converted;
  }

  /** The start column as it was given, with missing values last. */
  float[] startScores() {
    float[] scores = new float[table.rows()];
    for (int row = 0; row < scores.length; row++) {
      float value = table.values()[row * mean.length + table.startColumn()];
      scores[row] = value > -Float.MAX_VALUE ? Math.min(value, Float.MAX_VALUE) : -Float.MAX_VALUE;
    }
    return scores;
  }

  /** A model's scores of the given rows. */
  float[] score(Model model, int[] rows) {
    float[] scores = new float[rows.length];
    for (int from = 0; from < rows.length; from += BLOCK_ROWS) {
      int[] block = Arrays.copyOfRange(rows, from, Math.min(rows.length, from + BLOCK_ROWS));
      System.arraycopy(model.score(Vectors.transpose(rows(block))), 0, scores, from, block.length);
    }
    return scores;
  }
}
