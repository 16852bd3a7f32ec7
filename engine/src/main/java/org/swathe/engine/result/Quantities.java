package org.swathe.engine.result;

/**
 * The areas of one peak, in intensity times seconds. The arrays follow the assay's fragments, and
 * may stop short of its weakest.
 *
 * @param raw each fragment's area as measured
 * @param corrected each fragment's area without interference
 * @param quality how well each fragment follows the peak's shape, from 0 to 1
 * @param isotopeArea the precursor isotopes' summed MS1 area; NaN without MS1
 */
public record Quantities(float[] raw, float[] corrected, float[] quality, float isotopeArea) {}
