package org.swathe.classifier.model;

/** A trained way to combine subscores. Any number of threads may use it. */
@FunctionalInterface
public interface Model {
  /** One score for each row of a block that is given column by column; higher is better. */
  float[] score(float[][] columns);
}
