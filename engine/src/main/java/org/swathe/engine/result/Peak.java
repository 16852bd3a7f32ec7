package org.swathe.engine.result;

/**
 * Where a precursor elutes. A value that was not measured is NaN.
 *
 * @param predictedSeconds where the library expected it
 * @param observedIrt the apex on the library's time scale
 * @param rawErrorPpm the fragments' mean mass error as measured
 * @param calibratedErrorPpm the same after calibration
 * @param mobility the measured 1/K0
 */
public record Peak(
    float apexSeconds,
    float startSeconds,
    float stopSeconds,
    float predictedSeconds,
    float observedIrt,
    float rawErrorPpm,
    float calibratedErrorPpm,
    float mobility) {}
