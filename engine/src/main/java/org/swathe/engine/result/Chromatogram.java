package org.swathe.engine.result;

/**
 * The traces around a peak, for showing it. All are on the time axis {@code seconds}.
 *
 * @param fragments as measured, in the order of {@link Quantities#raw}
 * @param corrected the same without interference
 * @param isotopes the precursor's isotopes in the nearest MS1 scans; none without MS1
 */
public record Chromatogram(
    float[] seconds, float[][] fragments, float[][] corrected, float[][] isotopes) {}
