package org.swathe.spectra.acquisition;

import java.util.ArrayList;
import java.util.List;
import org.swathe.spectra.IsolationWindow;
import org.swathe.spectra.acquisition.ScanStore.Scan;

/**
 * The scans recorded with one setting of the instrument.
 *
 * @param faimsVolts NaN without FAIMS
 */
record ScanEvent(IsolationWindow window, double faimsVolts, List<Scan> scans) {
  /** Converters round edges to as few as two decimals, and no method steps as finely as this. */
  static final double SAME_EDGE_MZ = 0.02;

  /** About three mobility scans of a timsTOF. */
  private static final double SAME_EDGE_MOBILITY = 0.003;

  private static final double SAME_VOLTS = 0.1;

  ScanEvent(IsolationWindow window, double faimsVolts) {
    this(window, faimsVolts, new ArrayList<>());
  }

  boolean takes(IsolationWindow other, double volts) {
    return sameWindow(window, other) && near(faimsVolts, volts, SAME_VOLTS);
  }

  static boolean sameWindow(IsolationWindow a, IsolationWindow b) {
    return near(a.lowerMz(), b.lowerMz(), SAME_EDGE_MZ)
        && near(a.upperMz(), b.upperMz(), SAME_EDGE_MZ)
        && near(a.lowerMobility(), b.lowerMobility(), SAME_EDGE_MOBILITY)
        && near(a.upperMobility(), b.upperMobility(), SAME_EDGE_MOBILITY);
  }

  private static boolean near(double a, double b, double tolerance) {
    return Double.compare(a, b) == 0 || Math.abs(a - b) <= tolerance;
  }
}
