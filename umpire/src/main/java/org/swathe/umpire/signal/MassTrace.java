package org.swathe.umpire.signal;

/** One ion followed through consecutive scans. It is a buffer, refilled for each trace. */
final class MassTrace {
  /** Zero in a missed scan. */
  final float[] mz;

  final float[] intensity;
  int firstScan;
  int length;

  MassTrace(int scans) {
    mz = new float[scans];
    intensity = new float[scans];
  }
}
