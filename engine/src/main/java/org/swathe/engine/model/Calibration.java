package org.swathe.engine.model;

/**
 * What a search knows about its run.
 *
 * @param peakWidthSeconds the typical width at half height
 * @param precursorRatio a precursor's typical height over its strongest fragment's, each in units
 *     of its detection floor; 0 if most are not seen
 * @param minPrescore a peak whose cheap scores sum to less than this is not scored further
 * @param anchors how many confident peptides this rests on
 */
public record Calibration(
    MassModel ms1,
    MassModel ms2,
    TimeModel time,
    MobilityModel mobility,
    double peakWidthSeconds,
    float precursorRatio,
    float minPrescore,
    int anchors) {}
