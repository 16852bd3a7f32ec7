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
  /** From rows of standardised subscores. */
  public static Batch of(float[][] rows, Model base, boolean[] decoy) {
    int width = rows[0].length;
    float[][] withBias = new float[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      withBias[i] = Arrays.copyOf(rows[i], width + 1);
      withBias[i][width] = 1;
    }
    float[][] columns = Vectors.transpose(rows, width);
    return new Batch(columns, withBias, base.score(columns), decoy);
  }
}
