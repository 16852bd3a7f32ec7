package org.swathe.classifier.model;

/** A weighted sum of the columns. */
public record LinearModel(float[] weights) implements Model {
  /** The model that repeats one column. */
  public static LinearModel ofColumn(int column, int columns) {
    float[] weights = new float[columns];
    weights[column] = 1;
    return new LinearModel(weights);
  }

  static LinearModel of(double[] weights) {
    float[] rounded = new float[weights.length];
    for (int i = 0; i < rounded.length; i++) {
      rounded[i] = (float) weights[i];
    }
    return new LinearModel(rounded);
  }

  @Override
  public float[] score(float[][] columns) {
    float[] scores = new float[columns[0].length];
    Vectors.addWeighted(scores, columns, weights);
    return scores;
  }
}
