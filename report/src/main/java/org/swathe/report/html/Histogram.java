package org.swathe.report.html;

/** Counts in bins of equal width. Values beyond the ends count in the outermost bins. */
public record Histogram(double from, double step, int[] counts) {
  /** Leaves NaN out. */
  public static Histogram of(double[] values, double from, double to, int bins) {
    double step = to > from ? (to - from) / bins : 1;
    int[] counts = new int[bins];
    for (double value : values) {
      if (!Double.isNaN(value)) {
        counts[Math.max(0, Math.min(bins - 1, (int) ((value - from) / step)))]++;
      }
    }
    return new Histogram(from, step, counts);
  }
}
