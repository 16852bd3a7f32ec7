package org.swathe.spectra;

/**
 * The precursors that a series of fragment scans let through. The mobility range, in 1/K0, is
 * infinite where the instrument did not select by mobility.
 */
public record IsolationWindow(
    double lowerMz, double upperMz, double lowerMobility, double upperMobility) {

  public static IsolationWindow of(double lowerMz, double upperMz) {
    return new IsolationWindow(
        lowerMz, upperMz, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  public boolean contains(double mz) {
    return mz >= lowerMz && mz < upperMz;
  }

  public double widthMz() {
    return upperMz - lowerMz;
  }

  /** Whether the other is this window moved by less than half its width, as in diagonal PASEF. */
  public boolean slidesTo(IsolationWindow other) {
    double step = Math.abs(other.centreMz() - centreMz());
    return step > 0 && step < Math.min(widthMz(), other.widthMz()) / 2;
  }

  /** The same mobility range with other m/z limits. */
  public IsolationWindow withMz(double lower, double upper) {
    return new IsolationWindow(lower, upper, lowerMobility, upperMobility);
  }

  public double centreMz() {
    return (lowerMz + upperMz) / 2;
  }
}
