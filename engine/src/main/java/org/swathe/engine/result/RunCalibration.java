package org.swathe.engine.result;

import org.swathe.chem.Tolerance;

/**
 * What was measured about a run before it was searched. A value that was not measured is NaN.
 *
 * @param anchors how many confident peptides the measurements rest on
 * @param peakWidthSeconds the median width at half height
 * @param timeFit the retention time model at evenly spaced library times; empty if there is none
 */
public record RunCalibration(
    int anchors,
    Tolerance ms1Tolerance,
    Tolerance ms2Tolerance,
    double ms1OffsetPpm,
    double ms2OffsetPpm,
    double peakWidthSeconds,
    double cycleSeconds,
    TimeFit timeFit) {

  /**
   * Points on the curve from library time to run time, with the half-width searched around each.
   */
  public record TimeFit(double[] irt, double[] seconds, double[] halfWindowSeconds) {
    public static final TimeFit NONE = new TimeFit(new double[0], new double[0], new double[0]);
  }
}
