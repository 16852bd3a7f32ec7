package org.swathe.engine.diana;

import java.util.Arrays;

/**
 * The level-2 smooth of a maximal-overlap wavelet transform with the least-asymmetric Daubechies
 * filter LA8 (Percival and Walden 2000, chapter 5).
 *
 * <p>Transforming and inverting without the details is one symmetric filter: the autocorrelation of
 * the scaling filter, applied at spacing 1 and at spacing 2. Traces are mirrored at their ends.
 */
final class WaveletSmooth {
  private static final double[] LA8 = {
    -0.0757657147893407, -0.0296355276459541, 0.4976186676324578, 0.8037387518052163,
    0.2978577956055422, -0.0992195435769354, -0.0126039672622612, 0.0322231006040713
  };

  private static final int REACH = 3 * (LA8.length - 1);
  private static final float[] WEIGHTS = weights();

  private WaveletSmooth() {}

  /** Writes the smooth of the first {@code length} points. It can dip below zero beside a peak. */
  static void smooth(float[] trace, int length, float[] into) {
    Arrays.fill(into, 0, length, 0);
    // Each point is spread over its neighbours, because most points are empty.
    for (int source = -REACH; length > 0 && source < length + REACH; source++) {
      float value = trace[source >= 0 && source < length ? source : mirror(source, length)];
      if (value != 0) {
        int end = Math.min(length, source + REACH + 1);
        for (int t = Math.max(0, source - REACH); t < end; t++) {
          into[t] += value * WEIGHTS[t - source + REACH];
        }
      }
    }
  }

  private static int mirror(int point, int length) {
    int folded = Math.floorMod(point, 2 * length);
    return folded < length ? folded : 2 * length - 1 - folded;
  }

  private static float[] weights() {
    int last = LA8.length - 1;
    double[] autocorrelation = new double[2 * last + 1];
    for (int i = 0; i <= last; i++) {
      for (int j = 0; j <= last; j++) {
        autocorrelation[i - j + last] += LA8[i] * LA8[j] / 2;
      }
    }
    float[] weights = new float[2 * REACH + 1];
    for (int fine = 0; fine < autocorrelation.length; fine++) {
      for (int coarse = 0; coarse < autocorrelation.length; coarse++) {
        weights[fine + 2 * coarse] += (float) (autocorrelation[fine] * autocorrelation[coarse]);
      }
    }
    return weights;
  }
}
