package org.swathe.experiment.quant;

import java.util.Arrays;

/** Runs joined by measured log ratios, and the amounts that fit those by least squares. */
final class RatioGraph {
  /** Of the squared residual, relative to its start: far below a float's precision. */
  private static final double CONVERGED = 1e-16;

  private final int[] parent;
  private final int[] degree;
  private final double[] ratioSums;
  private int[] ends = new int[64];
  private int endCount;

  RatioGraph(int runs) {
    parent = new int[runs];
    Arrays.setAll(parent, run -> run);
    degree = new int[runs];
    ratioSums = new double[runs];
  }

  /** Says that log(a) - log(b) was measured as {@code logRatio}. */
  void add(int a, int b, double logRatio) {
    if (endCount == ends.length) {
      ends = Arrays.copyOf(ends, 2 * endCount);
    }
    ends[endCount++] = a;
    ends[endCount++] = b;
    degree[a]++;
    degree[b]++;
    ratioSums[a] += logRatio;
    ratioSums[b] -= logRatio;
    parent[component(b)] = component(a);
  }

  /** A run that stands for all that are connected to this one. */
  int component(int run) {
    int at = run;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  /**
   * Solves the normal equations, whose matrix is the graph's Laplacian, by conjugate gradients
   * scaled by the degrees. Each component's level is arbitrary.
   */
  double[] logAmounts() {
    int runs = parent.length;
    double[] amounts = new double[runs];
    double[] residual = ratioSums.clone();
    double[] direction = new double[runs];
    double[] image = new double[runs];
    double size = scaledSquare(residual);
    double goal = Math.max(size, 1) * CONVERGED;
    double carry = 0;
    for (int step = 0; step < 2 * runs && size > goal; step++) {
      for (int i = 0; i < runs; i++) {
        direction[i] = residual[i] / Math.max(1, degree[i]) + carry * direction[i];
      }
      double length = size / applyLaplacian(direction, image);
      for (int i = 0; i < runs; i++) {
        amounts[i] += length * direction[i];
        residual[i] -= length * image[i];
      }
      double next = scaledSquare(residual);
      carry = next / size;
      size = next;
    }
    return amounts;
  }

  /** Fills {@code image} and returns its dot product with {@code vector}. */
  private double applyLaplacian(double[] vector, double[] image) {
    Arrays.fill(image, 0);
    double product = 0;
    for (int e = 0; e < endCount; e += 2) {
      double difference = vector[ends[e]] - vector[ends[e + 1]];
      image[ends[e]] += difference;
      image[ends[e + 1]] -= difference;
      product += difference * difference;
    }
    return product;
  }

  private double scaledSquare(double[] residual) {
    double sum = 0;
    for (int i = 0; i < residual.length; i++) {
      sum += residual[i] * residual[i] / Math.max(1, degree[i]);
    }
    return sum;
  }
}
