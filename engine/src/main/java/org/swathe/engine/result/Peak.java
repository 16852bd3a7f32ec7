package org.swathe.engine.result;

/**
 * Where a precursor elutes. A value that was not measured is NaN.
 *
 * @param predictedSeconds where the library expected it
 * @param observedIrt the apex on the library's time scale
 * @param rawErrorPpm the fragments' mean mass error as measured
 * @param calibratedErrorPpm the same after calibration
 * @param mobility the measured 1/K0
 * @param nearMissPep the probability that the peak is a homologue's, an isomer's or a modified
 *     form's, which decoys do not show; 0 where that was not weighed
 */
public record Peak(
    float apexSeconds,
    float startSeconds,
    float stopSeconds,
    float predictedSeconds,
    float observedIrt,
    float rawErrorPpm,
    float calibratedErrorPpm,
    float mobility,
    float nearMissPep) {

  /** With no near miss weighed. */
  public Peak(
      float apexSeconds,
      float startSeconds,
      float stopSeconds,
      float predictedSeconds,
      float observedIrt,
      float rawErrorPpm,
      float calibratedErrorPpm,
      float mobility) {
    this(
        apexSeconds,
        startSeconds,
        stopSeconds,
        predictedSeconds,
        observedIrt,
        rawErrorPpm,
        calibratedErrorPpm,
        mobility,
        0);
  }

  public Peak withNearMissPep(double pep) {
    return new Peak(
        apexSeconds,
        startSeconds,
        stopSeconds,
        predictedSeconds,
        observedIrt,
        rawErrorPpm,
        calibratedErrorPpm,
        mobility,
        (float) pep);
  }
}
