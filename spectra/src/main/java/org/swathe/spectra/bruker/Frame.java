package org.swathe.spectra.bruker;

/**
 * A row of the table Frames: one ramp of the mobility analyser.
 *
 * @param type the column MsMsType
 * @param address where its peaks are in analysis.tdf_bin
 * @param accumulationMillis NaN in the oldest files
 */
record Frame(
    long id,
    double seconds,
    boolean negative,
    int type,
    long address,
    int scans,
    int peaks,
    double maxIntensity,
    double summedIntensity,
    double accumulationMillis,
    MzCalibration.FlightCurve mz,
    MobilityCalibration mobility) {
  static final int MS1 = 0;
  static final int ONE_WINDOW = 2;
  static final int DDA_PASEF = 8;
  static final int DIA_PASEF = 9;
  static final int PRM_PASEF = 10;

  /** Instruments make one to three thousand. */
  static final int MAX_SCANS = 1 << 16;

  String place() {
    return "frame " + id;
  }
}
