package org.swathe.engine.diana;

/** The traces of an assay's fragments, or of its isotopes. It is refilled for each assay. */
final class Transitions {
  private final float[][] raw = new float[PeakValidation.MAX_TRANSITIONS][0];
  private final float[][] smoothed = new float[PeakValidation.MAX_TRANSITIONS][0];
  private final float[][] baseline = new float[PeakValidation.MAX_TRANSITIONS][0];
  private final float[] expected = new float[PeakValidation.MAX_TRANSITIONS];
  private final int[] position = new int[PeakValidation.MAX_TRANSITIONS];
  private final Baseline median = new Baseline();
  private int count;
  private int length;

  void clear(int points) {
    count = 0;
    length = points;
  }

  /**
   * Adds a transition and returns its trace, all of which the caller must write.
   *
   * @param place its number among the assay's fragments or isotopes; higher than any added before
   */
  float[] add(int place, float expectedIntensity) {
    if (raw[count].length < length) {
      raw[count] = new float[length];
      smoothed[count] = new float[length];
      baseline[count] = new float[length];
    }
    expected[count] = expectedIntensity;
    position[count] = place;
    return raw[count++];
  }

  /** Computes each trace's smooth, cut off at zero, and its baseline. */
  void smooth() {
    for (int c = 0; c < count; c++) {
      float[] curve = smoothed[c];
      WaveletSmooth.smooth(raw[c], length, curve);
      for (int t = 0; t < length; t++) {
        curve[t] = Math.max(0, curve[t]);
      }
      median.compute(raw[c], length, baseline[c]);
    }
  }

  int count() {
    return count;
  }

  /** A file of chromatograms may lack some of an assay's fragments, so this can skip numbers. */
  int position(int transition) {
    return position[transition];
  }

  /** One more than the last transition's position. */
  int positions() {
    return count == 0 ? 0 : position[count - 1] + 1;
  }

  int length() {
    return length;
  }

  float[] expected() {
    return expected;
  }

  float[] raw(int transition) {
    return raw[transition];
  }

  float[] smoothed(int transition) {
    return smoothed[transition];
  }

  float[] baseline(int transition) {
    return baseline[transition];
  }
}
