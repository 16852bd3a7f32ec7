package org.swathe.classifier;

import java.util.Arrays;
import org.swathe.classifier.model.Model;

/** How far the score moves when one column is swapped between rows; it suits any kind of model. */
final class Importance {
  /** Enough to rank the columns, which is all that the figure is for. */
  private static final int ROWS = 128;

  private Importance() {}

  /** Shares that sum to 1, measured on the best targets and as many of the best decoys. */
  static double[] of(Model model, Features features, TopRanked topRanked) {
    int contested = Math.max(ROWS, 2 * topRanked.targetsAt(0.1).length);
    int[] rows = topRanked.rows(topRanked.sample(ROWS, 0, contested));
    float[][] columns = features.columns(rows);
    float[] scores = model.score(columns);
    double[] shifts = new double[columns.length];
    for (int column = 0; column < columns.length; column++) {
      float[][] swapped = columns.clone();
      swapped[column] = new float[rows.length];
      for (int i = 0; i < rows.length; i++) {
        swapped[column][i] = columns[column][(i + rows.length / 2) % rows.length];
      }
      float[] moved = model.score(swapped);
      for (int i = 0; i < rows.length; i++) {
        shifts[column] += Math.abs(moved[i] - scores[i]);
      }
    }
    double total = Arrays.stream(shifts).sum();
    return total > 0
        ? Arrays.stream(shifts).map(shift -> shift / total).toArray()
        : ofStart(features.table());
  }

  /** All of it with the start column. */
  static double[] ofStart(ScoreTable table) {
    double[] shares = new double[table.columns()];
    shares[table.startColumn()] = 1;
    return shares;
  }
}
