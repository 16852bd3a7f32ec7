package org.swathe.peptidoforms.labels;

import org.swathe.engine.quant.PointNoise;

/**
 * The height of a known profile in one ion's trace. Intensities are in detection floors.
 *
 * @param variance from the noise of its points
 */
record IonHeight(double height, double variance) {
  /** Further out on the flanks there is more interference than signal. */
  private static final float CORE = 0.15f;

  /**
   * One round of robust least squares about an expected height, which also says what the points
   * below the floor hold.
   */
  static IonHeight fit(float[] trace, float[] profile, double expected) {
    double sum = 0;
    double precision = 1e-6;
    for (int p = 0; p < trace.length; p++) {
      if (profile[p] > CORE) {
        float modelled = (float) (expected * profile[p]);
        float value = PointNoise.uncensored(trace[p], modelled);
        double weight = PointNoise.weight(value, modelled) * profile[p];
        sum += weight * value;
        precision += weight * profile[p];
      }
    }
    return new IonHeight(sum / precision, 1 / precision);
  }
}
