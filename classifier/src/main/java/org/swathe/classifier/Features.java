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

  /** Rows converted at a time: long loops, yet a block of 100 columns stays in the cache. */
  private static final int BLOCK_ROWS = 512;

  /** Values grow in proportion up to this many SDs, and as the square root beyond. */
  private static final float KNEE_SDS = 3;

  /** Beyond any real value, yet safe to subtract and scale; infinities are cut to it. */
  private static final float LIMIT = 0x1p60f;

  /** No single value may outweigh all the others in a covariance. */
  private static final float LIMIT_SDS = 100;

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
    float[] values = table.values();
    int count = 0;
    double sum = 0;
    double squares = 0;
    for (int i = 0; i < sampled; i++) {
      int row = (int) (i * stride);
      double value = values[row * mean.length + column];
      if (Math.abs(value) < LIMIT) {
        count++;
        sum += value;
        squares += value * value;
      }
    }
    double average = count == 0 ? 0 : sum / count;
    double sd = Math.sqrt(squares / count - average * average);
    mean[column] = (float) average;
    // A column that is constant here, up to rounding, may vary in other rows: keep its scale.
    inverseSd[column] = sd > 1e-6 * Math.abs(average) + 1 / LIMIT ? (float) (1 / sd) : 1;
  }

  ScoreTable table() {
    return table;
  }

  /** The given rows, column by column. */
  float[][] columns(int[] rows) {
    return Vectors.transpose(rows(rows), mean.length);
  }

  /** The given rows, row by row. */
  float[][] rows(int[] rows) {
    float[][] converted = new float[rows.length][];
    Arrays.setAll(converted, i -> row(rows[i]));
    return converted;
  }

  private float[] row(int row) {
    float[] z = Arrays.copyOfRange(table.values(), row * mean.length, (row + 1) * mean.length);
    for (int column = 0; column < z.length; column++) {
      float value = (z[column] - mean[column]) * inverseSd[column];
      z[column] = Math.abs(value) < KNEE_SDS ? value : drawnIn(value);
    }
    return z;
  }

  private static float drawnIn(float z) {
    double knees = Math.min(Math.abs(z), LIMIT_SDS) / KNEE_SDS;
    return Float.isNaN(z) ? 0 : Math.copySign(KNEE_SDS * (float) (2 * Math.sqrt(knees) - 1), z);
  }

  /** A model's scores of the given rows. */
  float[] score(Model model, int[] rows) {
    float[] scores = new float[rows.length];
    for (int from = 0; from < rows.length; from += BLOCK_ROWS) {
      float[] block = model.score(block(rows, from));
      System.arraycopy(block, 0, scores, from, block.length);
    }
    return scores;
  }

  private float[][] block(int[] rows, int from) {
    return columns(Arrays.copyOfRange(rows, from, Math.min(rows.length, from + BLOCK_ROWS)));
  }

  /** The start column as it was given, except that what is not finite joins the nearest end. */
  float[] startScores() {
    float[] scores = new float[table.rows()];
    float lowest = LIMIT;
    float highest = -LIMIT;
    for (int row = 0; row < scores.length; row++) {
      scores[row] = table.values()[row * mean.length + table.startColumn()];
      if (Float.isFinite(scores[row])) {
        lowest = Math.min(lowest, scores[row]);
        highest = Math.max(highest, scores[row]);
      }
    }
    for (int row = 0; row < scores.length; row++) {
      if (!Float.isFinite(scores[row])) {
        scores[row] = highest < lowest ? 0 : scores[row] > 0 ? highest : lowest;
      }
    }
    return scores;
  }
}
