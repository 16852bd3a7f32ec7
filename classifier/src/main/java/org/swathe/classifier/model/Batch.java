package org.swathe.classifier.model;

import java.util.Arrays;

/**
 * The examples of one training step, held both ways round: the forward pass sums columns and the
 * gradient sums rows, so that neither needs a dot product.
 *
 * @param rows each ends in a 1, the input of the bias
 * @param base the score that the network is to improve on
 */
public record Batch(float[][] columns, float[][] rows, float[] base, boolean[] decoy) {
  /** From standardised subscores, column by column. */
  public static Batch of(float[][] columns, Model base, boolean[] decoy) {
    float[][] withBias = Arrays.copyOf(columns, columns.length + 1);
    withBias[columns.length] = new float[decoy.length];
    Arrays.fill(withBias[columns.length], 1);
    return new Batch(columns, Vectors.transpose(withBias), base.score(columns), decoy);
  }
}
