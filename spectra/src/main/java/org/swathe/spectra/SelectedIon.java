package org.swathe.spectra;

import org.jspecify.annotations.Nullable;

/**
 * What was selected for fragmentation.
 *
 * @param mz the selected ion, or else the window's target; NaN if neither is stated
 * @param charge 0 if unknown
 * @param isolation null if the file states no window
 */
public record SelectedIon(double mz, int charge, @Nullable IsolationWindow isolation) {
  /** A selected ion, as in DDA. */
  public static SelectedIon ion(double mz, int charge) {
    return new SelectedIon(mz, charge, null);
  }

  /** A window, as in DIA. */
  public static SelectedIon window(IsolationWindow isolation) {
    return new SelectedIon(isolation.centreMz(), 0, isolation);
  }
}
