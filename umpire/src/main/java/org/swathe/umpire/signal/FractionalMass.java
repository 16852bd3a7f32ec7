package org.swathe.umpire.signal;

/** The band of fractional masses that peptides occupy (Toumi and Desaire 2010). */
final class FractionalMass {
  private FractionalMass() {}

  /** Whether a neutral mass lies in the band, widened by {@code margin} daltons to each side. */
  static boolean isPeptideLike(double mass, double margin) {
    double low = 0.00042565 * mass + 0.0003821 - margin;
    double high = 0.00052738 * mass + 0.066015 + margin;
    double aboveLow = mass - low;
    return aboveLow - Math.floor(aboveLow) <= high - low;
  }
}
