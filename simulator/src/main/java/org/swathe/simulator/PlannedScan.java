package org.swathe.simulator;

import org.jspecify.annotations.Nullable;
import org.swathe.spectra.IsolationWindow;

/**
 * One step of an acquisition cycle.
 *
 * @param window null for a survey scan
 * @param faimsVolts the compensation voltage, or NaN without FAIMS
 */
record PlannedScan(@Nullable IsolationWindow window, double faimsVolts) {
  static final PlannedScan SURVEY = new PlannedScan(null, Double.NaN);

  /** A peptide passes FAIMS over a range about 20 V wide at half height. */
  private static final double FAIMS_SIGMA_VOLTS = 8.5;

  static PlannedScan isolating(double lowerMz, double upperMz) {
    return new PlannedScan(IsolationWindow.of(lowerMz, upperMz), Double.NaN);
  }

  /** Whether an isotope peak of the analyte at this m/z gets through. */
  boolean admits(Analyte analyte, double mz) {
    return window == null
        || (window.contains(mz)
            && analyte.mobility() >= window.lowerMobility()
            && analyte.mobility() < window.upperMobility());
  }

  /** The share of the analyte's ions that FAIMS lets through. */
  double transmission(Analyte analyte) {
    double distance = (faimsVolts - analyte.bestFaimsVolts()) / FAIMS_SIGMA_VOLTS;
    return Double.isNaN(faimsVolts) ? 1 : Math.exp(-distance * distance / 2);
  }
}
