package org.swathe.classifier.model;

import java.util.Arrays;
import java.util.List;

/** A weighted sum of Gaussians around support vectors, computed for a block of rows at once. */
record RbfModel(List<LinearModel> supports, double[] weights, double gamma) implements Model {
  static RbfModel of(double[][] supports, double[] weights, double gamma) {
    return new RbfModel(Arrays.stream(supports).map(LinearModel::of).toList(), weights, gamma);
  }

  @Override
  public float[] score(float[][] columns) {
    float[] squaredLength = new float[columns[0].length];
    for (float[] column : columns) {
      for (int i = 0; i < column.length; i++) {
        squaredLength[i] += column[i] * column[i];
      }
    }
    float[] scores = new float[squaredLength.length];
    for (int s = 0; s < weights.length; s++) {
      LinearModel support = supports.get(s);
      float ownLength = Vectors.dot(support.weights(), support.weights());
      float[] dots = support.score(columns);
      for (int i = 0; i < scores.length; i++) {
        double squaredDistance = squaredLength[i] + ownLength - 2 * dots[i];
        scores[i] += (float) (weights[s] * Math.exp(-gamma * squaredDistance));
      }
    }
    return scores;
  }
}
