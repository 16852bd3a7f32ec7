package org.swathe.classifier;

/**
 * What the classifier made of a table.
 *
 * @param scores for each row, from models that never saw its family; higher is better
 * @param learner the one used: never {@code AUTO}, and {@code NONE} if the main score was kept
 * @param importance for each column, how far it moves the score; they sum to 1
 */
public record Classification(float[] scores, Learner learner, double[] importance) {}
