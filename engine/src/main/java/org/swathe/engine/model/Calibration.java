package org.swathe.engine.model;

/**
 * What a search knows about its run.
 *
 * @param peakWidthSeconds the typical width at half height
 * @param anchors how many confident peptides this rests on
 */
public record Calibration(
    MassModel ms1,
    MassModel ms2,
    TimeModel time,
    MobilityModel mobility,
    double peakWidthSeconds,
    int anchors) {

  public Calibration withTime(TimeModel other) {
    return new Calibration(ms1, ms2, other, mobility, peakWidthSeconds, anchors);
  }
}
