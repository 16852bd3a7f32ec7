package org.swathe.engine.chromatogram;

/** A Gaussian peak of height 1, as a matched filter. */
final class Bell {
  private static final double SIGMAS_PER_WIDTH = 2.355;

  private final double widthPoints;
  private final float[] weights;
  private final int reach;
  private final float squares;

  /** The width is at half height. */
  Bell(double widthPoints) {
    this.widthPoints = widthPoints;
    reach = (int) Math.ceil(widthPoints);
    weights = new float[2 * reach + 1];
    float sum = 0;
    for (int i = 0; i < weights.length; i++) {
      double sigmas = (i - reach) * SIGMAS_PER_WIDTH / widthPoints;
      weights[i] = (float) Math.exp(-sigmas * sigmas / 2);
      sum += weights[i] * weights[i];
    }
    squares = sum;
  }

  double widthPoints() {
    return widthPoints;
  }

  /** The points to each side of the apex. */
  int reach() {
    return reach;
  }

  float at(int offset) {
    return Math.abs(offset) > reach ? 0 : weights[offset + reach];
  }

  /** The standard deviation of a fitted height, where that of each point is 1. */
  double heightNoise() {
    return 1 / Math.sqrt(squares);
  }

  /** The least-squares height of this peak at each point. Beyond its ends a trace counts as 0. */
  float[] heights(float[] trace) {
    float[] heights = new float[trace.length];
    for (int offset = -reach; offset <= reach; offset++) {
      float weight = weights[offset + reach] / squares;
      int end = Math.min(trace.length, trace.length - offset);
      for (int t = Math.max(0, -offset); t < end; t++) {
        heights[t] += weight * trace[t + offset];
      }
    }
    return heights;
  }
}
