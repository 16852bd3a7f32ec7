package org.swathe.classifier.model;

import java.util.Arrays;

/**
 * A base score plus a correction from one hidden layer of rectified units. The sum is the log odds
 * that a target with these subscores is true, which is the same scale in every fold.
 *
 * @param hidden each unit's weights, then its bias
 * @param output the weight of each unit
 * @param link the gain and the offset of the base score
 */
record Network(Model base, float[][] hidden, float[] output, float[] link) implements Model {
  @Override
  public float[] score(float[][] columns) {
    float[] scores = new float[columns[0].length];
    forward(columns, base.score(columns), new float[hidden.length][scores.length], scores);
    return scores;
  }

  /** Fills {@code activity}, unit by unit, and {@code scores}. */
  void forward(float[][] columns, float[] baseScores, float[][] activity, float[] scores) {
    for (int unit = 0; unit < hidden.length; unit++) {
      Arrays.fill(activity[unit], hidden[unit][columns.length]);
      Vectors.addWeighted(activity[unit], columns, hidden[unit]);
      rectify(activity[unit]);
    }
    Arrays.fill(scores, link[1]);
    Vectors.addOne(scores, baseScores, link[0]);
    Vectors.addWeighted(scores, activity, output);
  }

  private static void rectify(float[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = 0.5f * (values[i] + Math.abs(values[i]));
    }
  }
}
