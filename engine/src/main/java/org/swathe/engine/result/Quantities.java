package org.swathe.engine.result;

import java.util.function.IntToDoubleFunction;

/**
 * The areas of one peak, in intensity times seconds. The arrays follow the assay's fragments, and
 * may stop short of its weakest.
 *
 * @param raw each fragment's area as measured
 * @param corrected each fragment's area without interference; a model may give one to a fragment
 *     that has no signal
 * @param quality how well each fragment follows the peak's shape, from 0 to 1
 * @param isotopeArea the precursor isotopes' summed MS1 area; NaN without MS1
 */
public record Quantities(float[] raw, float[] corrected, float[] quality, float isotopeArea) {

  /** The corrected areas of the fragments with signal, and 0 for the others. */
  public float[] measured() {
    float[] measured = new float[corrected.length];
    for (int f = 0; f < measured.length; f++) {
      measured[f] = raw[f] > 0 ? corrected[f] : 0;
    }
    return measured;
  }

  public int fragmentsWithSignal() {
    int count = 0;
    for (float area : raw) {
      count += area > 0 ? 1 : 0;
    }
    return count;
  }

  /** The share of the corrected area that belongs to fragments without signal. */
  public double modelledShare() {
    return weightedByArea(f -> raw[f] > 0 ? 0 : 1);
  }

  /** How well the fragments follow the peak, each by its area: from 0 to 1. */
  public double overallQuality() {
    return weightedByArea(f -> quality[f] > 0 ? quality[f] : 0);
  }

  private double weightedByArea(IntToDoubleFunction value) {
    double sum = 0;
    double total = 0;
    for (int f = 0; f < corrected.length; f++) {
      if (corrected[f] > 0) {
        sum += corrected[f] * value.applyAsDouble(f);
        total += corrected[f];
      }
    }
    return sum / total;
  }
}
