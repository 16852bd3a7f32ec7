package org.swathe.engine.chromatogram;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** A smooth function, looked up in place of computing it; level beyond its range. */
final class Tabulated {
  private static final int STEPS_PER_UNIT = 32;

  private final double from;
  private final double[] values;

  Tabulated(double from, double to, DoubleUnaryOperator function) {
    this.from = from;
    values = new double[(int) ((to - from) * STEPS_PER_UNIT) + 2];
    Arrays.setAll(values, i -> function.applyAsDouble(from + i / (double) STEPS_PER_UNIT));
  }

  double at(double x) {
    double place = (x - from) * STEPS_PER_UNIT;
    if (place <= 0) {
      return values[0];
    }
    int below = (int) place;
    return below >= values.length - 1
        ? values[values.length - 1]
        : values[below] + (place - below) * (values[below + 1] - values[below]);
  }
}
