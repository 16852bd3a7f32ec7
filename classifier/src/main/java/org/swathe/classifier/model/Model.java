package org.swathe.classifier.model;

/** A trained way to combine subscores. Any number of threads may use it. */
@FunctionalInterface
public interface Model {
  /** A new array of scores for a block of rows that is given column by column; higher is better. */
  float[] score(float[][] columns);

  /** The model that scores {@code (score - origin) * gain}. */
  default Model rescaled(double origin, double gain) {
    return columns -> {
      float[] scores = score(columns);
      for (int i = 0; i < scores.length; i++) {
        scores[i] = (float) ((scores[i] - origin) * gain);
      }
      return scores;
    };
  }
}
