package org.swathe.classifier.model;

/** Rows of standardised subscores to learn from. Neither class is empty. */
public record Examples(float[][] positives, float[][] negatives) {
  int columns() {
    return positives[0].length;
  }
}
