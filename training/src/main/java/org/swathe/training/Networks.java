package org.swathe.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.swathe.prediction.network.Layer;
import org.swathe.prediction.network.Network;

/** Makes untrained networks. */
final class Networks {
  /** What a layer takes from the one below. */
  enum Reach {
    /** The same position. */
    OWN,
    /** The pool, which leaves one position. */
    POOL,
    BOTH
  }

  /** A layer to make. */
  record Shape(Reach reach, int width) {}

  private Networks() {}

  /** With He's initial weights, and outputs near zero. */
  static Network random(
      List<String> sources, int features, int width, List<Shape> shapes, Random random) {
    List<Layer> layers = new ArrayList<>();
    int below = width;
    for (Shape shape : shapes) {
      double spread = Math.sqrt(2.0 / below) * (layers.size() == shapes.size() - 1 ? 0.2 : 1);
      double pooledSpread = shape.reach() == Reach.BOTH ? 0.2 * spread : spread;
      layers.add(
          new Layer(
              matrix(shape.reach() == Reach.POOL ? 0 : below, shape.width(), spread, random),
              matrix(shape.reach() == Reach.OWN ? 0 : below, shape.width(), pooledSpread, random),
              new float[shape.width()]));
      below = shape.width();
    }
    return new Network(sources, matrix(features, width, 0.05, random), layers);
  }

  static Network zerosLike(Network network) {
    List<Layer> layers = new ArrayList<>();
    for (Layer layer : network.layers()) {
      int width = layer.width();
      layers.add(
          new Layer(
              new float[layer.own().length][width],
              new float[layer.pooled().length][width],
              new float[width]));
    }
    return new Network(
        network.sources(), new float[network.embeddings().length][network.width(0)], layers);
  }

  /** Every array of weights, in an order that depends on the shape alone. */
  static List<float[]> rows(Network network) {
    List<float[]> rows = new ArrayList<>(Arrays.asList(network.embeddings()));
    for (Layer layer : network.layers()) {
      rows.addAll(Arrays.asList(layer.own()));
      rows.addAll(Arrays.asList(layer.pooled()));
      rows.add(layer.bias());
    }
    return rows;
  }

  private static float[][] matrix(int height, int width, double spread, Random random) {
    float[][] matrix = new float[height][width];
    for (float[] row : matrix) {
      for (int i = 0; i < width; i++) {
        row[i] = (float) (spread * random.nextGaussian());
      }
    }
    return matrix;
  }
}
