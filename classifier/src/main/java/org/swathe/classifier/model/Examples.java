package org.swathe.classifier.model;

import java.util.Arrays;

/** Rows of standardised subscores to learn from. Neither class is empty. */
public record Examples(float[][] positives, float[][] negatives) {
  int columns() {
    return positives[0].length;
  }

  int size() {
    return positives.length + negatives.length;
  }

  /** The same with the smaller class repeated to the size of the larger. */
  Examples balanced() {
    int size = Math.max(positives.length, negatives.length);
    return new Examples(repeated(positives, size), repeated(negatives, size));
  }

  private static float[][] repeated(float[][] rows, int size) {
    float[][] repeated = new float[size][];
    Arrays.setAll(repeated, i -> rows[i % rows.length]);
    return repeated;
  }

  /** The positives, then the negatives. */
  double[][] asDoubles() {
    double[][] rows = new double[size()][columns()];
    for (int i = 0; i < rows.length; i++) {
      float[] row = i < positives.length ? positives[i] : negatives[i - positives.length];
      Arrays.setAll(rows[i], column -> row[column]);
    }
    return rows;
  }

  /** In the order of {@link #asDoubles}: 1 for a positive, and the given label for a negative. */
  int[] labels(int negative) {
    int[] labels = new int[size()];
    Arrays.setAll(labels, i -> i < positives.length ? 1 : negative);
    return labels;
  }
}
