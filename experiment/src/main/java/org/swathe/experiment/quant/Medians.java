package org.swathe.experiment.quant;

import java.util.Arrays;

/** The median in a caller's buffer, for loops that take millions of them. */
final class Medians {
  private Medians() {}

  /** Of the first {@code count} values, which it sorts; NaN of none. */
  static double sorting(double[] values, int count) {
    Arrays.sort(values, 0, count);
    return count == 0 ? Double.NaN : (values[(count - 1) / 2] + values[count / 2]) / 2;
  }
}
