package org.swathe.training;

/** Slopes of losses. */
final class Losses {
  private Losses() {}

  /** Of the absolute error, rounded off within {@code width} of zero. Outliers pull no harder. */
  static float slopeOfAbsolute(double error, double width) {
    return (float) (error / Math.sqrt(error * error + width * width));
  }
}
