package org.swathe.simulator;

import java.util.Locale;

/** A mass analyser: how well it separates and places peaks, and how noisy it is. */
public enum Instrument {
  ORBITRAP(30_000, 1.5, 0, 5, 120),
  TOF(20_000, 4, 0, 3, 400),
  /** Its peak width and mass error hardly depend on m/z. */
  ION_TRAP(1e6, 0, 0.04, 4, 60);

  /** An ion trap's peaks are about half a thomson wide. */
  private static final double WIDTH_PER_ERROR = 12;

  private final double resolvingPower;
  private final double errorPpm;
  private final double errorTh;
  private final int thresholdIons;
  private final int noisePeaks;

  Instrument(
      double resolvingPower, double errorPpm, double errorTh, int thresholdIons, int noisePeaks) {
    this.resolvingPower = resolvingPower;
    this.errorPpm = errorPpm;
    this.errorTh = errorTh;
    this.thresholdIons = thresholdIons;
    this.noisePeaks = noisePeaks;
  }

  /** The full width of a peak at half its height. Closer peaks merge. */
  double peakWidthTh(double mz) {
    return mz / resolvingPower + WIDTH_PER_ERROR * errorTh;
  }

  /** The standard deviation of a strong peak's m/z. */
  double errorTh(double mz) {
    return mz * errorPpm * 1e-6 + errorTh;
  }

  /** Peaks of fewer ions are not recorded. */
  int thresholdIons() {
    return thresholdIons;
  }

  /** Peaks in a scan that belong to no peptide. */
  int noisePeaks() {
    return noisePeaks;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
