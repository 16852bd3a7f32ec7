package org.swathe.spectra.bruker;

/**
 * A row of the table TimsCalibration. In model 2 the voltage falls evenly from C2 to C3 over C1
 * scans, and the mobility is C6 + C7 / voltage.
 *
 * @param c the columns C0 to C7
 */
record MobilityCalibration(int model, double[] c) {
  static final int COEFFICIENTS = 8;

  boolean isKnown() {
    return model == 2;
  }

  /** Scans count from 0. The voltages of negative ions are negative. */
  double inverseMobility(int scan) {
    double volts = c[2] + (c[3] - c[2]) / c[1] * (scan - c[0] - c[4]);
    return 1 / (c[6] + c[7] / Math.abs(volts));
  }
}
