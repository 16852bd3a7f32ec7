package org.swathe.engine.model;

/**
 * What a search knows about its run.
 *
 * @param anchors how many confident peptides this rests on
 * @param expectedFinds about how many precursors the whole library will give; 0 if not known
 */
public record Calibration(
    MassModel ms1,
    MassModel ms2,
    TimeModel time,
    MobilityModel mobility,
    PeakShape peakShape,
    IonModel ions,
    PrecursorModel precursors,
    Thresholds thresholds,
    int anchors,
    int expectedFinds) {
  /** The same with other limits on the quick scores. */
  public Calibration withLeast(QuickScores least) {
    Thresholds limited = new Thresholds(least, thresholds.likely(), thresholds.beyondChance());
    return new Calibration(
        ms1, ms2, time, mobility, peakShape, ions, precursors, limited, anchors, expectedFinds);
  }

  /** The median width at half height. */
  public double peakWidthSeconds() {
    return peakShape.medianWidthSeconds();
  }
}
