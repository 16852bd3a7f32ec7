package org.swathe.engine.chromatogram;

/** Measures the tallest peak of a trace. */
public final class HalfHeight {
  private HalfHeight() {}

  /** Its width at half height, in points; NaN if the trace does not come down on both sides. */
  public static double width(float[] trace) {
    int apex = 0;
    for (int t = 0; t < trace.length; t++) {
      apex = trace[t] > trace[apex] ? t : apex;
    }
    return widthAt(trace, apex);
  }

  /** The same of the peak at {@code apex}. */
  static double widthAt(float[] trace, int apex) {
    return reach(trace, apex, -1) + reach(trace, apex, 1);
  }

  private static double reach(float[] trace, int apex, int direction) {
    for (int t = apex + direction; t >= 0 && t < trace.length; t += direction) {
      double shortfall = trace[apex] / 2.0 - trace[t];
      if (shortfall > 0) {
        return Math.abs(t - apex) - shortfall / (trace[t - direction] - trace[t]);
      }
    }
    return Double.NaN;
  }
}
