package org.swathe.prediction.network;

import java.util.Arrays;

/** Runs a network on one sequence after another, on one thread, and keeps the last activations. */
public final class ForwardPass {
  private final Network network;
  private final Terms active = new Terms();
  private final float[][][] activations;
  private final float[][] pools;
  private final float[][] shared;
  private final int[] positions;

  public ForwardPass(Network network) {
    this.network = network;
    int depths = network.layers().size() + 1;
    activations = new float[depths][0][];
    pools = new float[depths][];
    shared = new float[depths][];
    positions = new int[depths];
    for (int depth = 0; depth < depths; depth++) {
      pools[depth] = new float[network.width(depth)];
      shared[depth] = new float[network.width(depth)];
    }
  }

  /** The outputs by position. The array may be longer, and the next run overwrites it. */
  public float[][] run(Input input) {
    embed(input);
    int last = network.layers().size();
    for (int depth = 0; depth < last; depth++) {
      for (int position = 0; position < positions[depth]; position++) {
        rectify(activations[depth][position]);
      }
      apply(network.layers().get(depth), depth);
    }
    return activations[last];
  }

  /** By position; depth 0 is the sum of embeddings. */
  public float[][] activations(int depth) {
    return activations[depth];
  }

  public int positions(int depth) {
    return positions[depth];
  }

  /** The pool of the activations at a depth, if the next layer takes it. */
  public float[] pool(int depth) {
    return pools[depth];
  }

  private void embed(Input input) {
    float[][] sums = reserve(0, input.positions());
    float[][] embeddings = network.embeddings();
    float[] carry = shared[0];
    Arrays.fill(carry, 0);
    for (int p = 0; p < input.positions(); p++) {
      input
          .carried()
          .addProduct(input.carriedStart(p), input.carriedStart(p + 1), embeddings, carry);
      System.arraycopy(carry, 0, sums[p], 0, carry.length);
      input.local().addProduct(input.localStart(p), input.localStart(p + 1), embeddings, sums[p]);
    }
  }

  private void apply(Layer layer, int depth) {
    float[][] in = activations[depth];
    float[][] out = reserve(depth + 1, layer.keepsPositions() ? positions[depth] : 1);
    float[] common = shared[depth + 1];
    System.arraycopy(layer.bias(), 0, common, 0, common.length);
    if (layer.pools()) {
      Arrays.fill(pools[depth], 0);
      active.clear();
      for (int position = 0; position < positions[depth]; position++) {
        active.add(position, Layer.POOL_SCALE);
      }
      active.addProduct(in, pools[depth]);
      active.set(pools[depth]);
      active.addProduct(layer.pooled(), common);
    }
    for (int position = 0; position < positions[depth + 1]; position++) {
      System.arraycopy(common, 0, out[position], 0, common.length);
      if (layer.keepsPositions()) {
        active.set(in[position]);
        active.addProduct(layer.own(), out[position]);
      }
    }
  }

  private float[][] reserve(int depth, int count) {
    if (activations[depth].length < count) {
      activations[depth] = new float[count][network.width(depth)];
    }
    positions[depth] = count;
    return activations[depth];
  }

  private static void rectify(float[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = 0.5f * (values[i] + Math.abs(values[i]));
    }
  }
}
