package org.swathe.training;

import java.util.Arrays;
import org.swathe.prediction.network.ForwardPass;
import org.swathe.prediction.network.Input;
import org.swathe.prediction.network.Layer;
import org.swathe.prediction.network.Network;
import org.swathe.prediction.network.Terms;

/** Sums the slopes of a loss with respect to a network's weights over examples. */
final class Backpropagation {
  private final Network network;
  private final Network slopes;
  private final Terms terms = new Terms();
  private final float[][][] errors;
  private final float[][] errorSums;
  private final float[][] poolErrors;
  private final float[][][] ownTransposed;
  private final float[][][] pooledTransposed;

  Backpropagation(Network network) {
    this.network = network;
    slopes = Networks.zerosLike(network);
    int layers = network.layers().size();
    errors = new float[layers + 1][0][];
    errorSums = new float[layers + 1][];
    poolErrors = new float[layers + 1][];
    for (int depth = 0; depth <= layers; depth++) {
      errorSums[depth] = new float[network.width(depth)];
      poolErrors[depth] = new float[network.width(depth)];
    }
    ownTransposed = new float[layers][][];
    pooledTransposed = new float[layers][][];
    for (int depth = 0; depth < layers; depth++) {
      Layer layer = network.layers().get(depth);
      ownTransposed[depth] = new float[layer.width()][layer.own().length];
      pooledTransposed[depth] = new float[layer.width()][layer.pooled().length];
    }
    reset();
  }

  /** The sums so far, in the shape of the network. */
  Network slopes() {
    return slopes;
  }

  /** Clears the sums, and takes note of changed weights. */
  void reset() {
    Networks.rows(slopes).forEach(row -> Arrays.fill(row, 0));
    for (int depth = 0; depth < ownTransposed.length; depth++) {
      transpose(network.layers().get(depth).own(), ownTransposed[depth]);
      transpose(network.layers().get(depth).pooled(), pooledTransposed[depth]);
    }
  }

  /** Zeros for the loss to fill with its slopes by each output of the pass. */
  float[][] outputErrors(ForwardPass pass) {
    return cleared(errors.length - 1, pass);
  }

  /** Adds the example that the pass has just run, once its {@link #outputErrors} are filled. */
  void add(Input input, ForwardPass pass) {
    for (int depth = errors.length - 2; depth >= 0; depth--) {
      addLayer(depth, pass);
      passBack(depth, pass);
    }
    float[] carry = errorSums[0];
    Arrays.fill(carry, 0);
    for (int p = input.positions() - 1; p >= 0; p--) {
      Terms.addScaled(errors[0][p], 1, carry);
      scatter(input.local(), input.localStart(p), input.localStart(p + 1), errors[0][p]);
      scatter(input.carried(), input.carriedStart(p), input.carriedStart(p + 1), carry);
    }
  }

  private void addLayer(int depth, ForwardPass pass) {
    Layer slope = slopes.layers().get(depth);
    float[][] above = errors[depth + 1];
    float[] sum = errorSums[depth + 1];
    int positions = pass.positions(depth + 1);
    Arrays.fill(sum, 0);
    for (int position = 0; position < positions; position++) {
      Terms.addScaled(above[position], 1, sum);
    }
    Terms.addScaled(sum, 1, slope.bias());
    for (int unit = 0; unit < slope.pooled().length; unit++) {
      Terms.addScaled(sum, pass.pool(depth)[unit], slope.pooled()[unit]);
    }
    float[] column = new float[positions];
    float[][] below = pass.activations(depth);
    for (int unit = 0; unit < slope.own().length; unit++) {
      for (int position = 0; position < positions; position++) {
        column[position] = below[position][unit];
      }
      terms.set(column);
      terms.addProduct(above, slope.own()[unit]);
    }
  }

  private void passBack(int depth, ForwardPass pass) {
    Layer layer = network.layers().get(depth);
    float[][] below = cleared(depth, pass);
    float[] viaPool = poolErrors[depth];
    Arrays.fill(viaPool, 0);
    if (layer.pools()) {
      terms.set(errorSums[depth + 1]);
      terms.addProduct(pooledTransposed[depth], viaPool);
    }
    for (int position = 0; position < pass.positions(depth); position++) {
      Terms.addScaled(viaPool, Layer.POOL_SCALE, below[position]);
      if (layer.keepsPositions()) {
        terms.set(errors[depth + 1][position]);
        terms.addProduct(ownTransposed[depth], below[position]);
      }
      keepWhereActive(pass.activations(depth)[position], below[position]);
    }
  }

  private static void keepWhereActive(float[] activations, float[] errors) {
    for (int i = 0; i < errors.length; i++) {
      // This is 1 or 0, and unlike a comparison it is vectorised.
      errors[i] *= activations[i] / (activations[i] + 1e-20f);
    }
  }

  private void scatter(Terms features, int from, int to, float[] error) {
    for (int term = from; term < to; term++) {
      Terms.addScaled(error, features.weight(term), slopes.embeddings()[features.row(term)]);
    }
  }

  private float[][] cleared(int depth, ForwardPass pass) {
    int positions = pass.positions(depth);
    if (errors[depth].length < positions) {
      errors[depth] = new float[positions][network.width(depth)];
    }
    for (int position = 0; position < positions; position++) {
      Arrays.fill(errors[depth][position], 0);
    }
    return errors[depth];
  }

  private static void transpose(float[][] matrix, float[][] into) {
    for (int row = 0; row < matrix.length; row++) {
      for (int column = 0; column < into.length; column++) {
        into[column][row] = matrix[row][column];
      }
    }
  }
}
