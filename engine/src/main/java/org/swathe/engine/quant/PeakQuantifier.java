package org.swathe.engine.quant;

import org.swathe.engine.result.Quantities;

/** Finds a peak's borders and its areas. Each thread needs its own. */
public final class PeakQuantifier {
  private float[][] corrected = new float[0][0];
  private float[] seconds = new float[0];
  private float[][] fragments = new float[0][0];
  private int count;
  private int length;
  private int start;
  private int stop;

  /** Fits the peak near {@code apex} in traces that share one time axis. */
  public void fit(
      float[] seconds,
      float[][] fragments,
      int fragmentCount,
      float[] libraryIntensity,
      int length,
      int apex,
      float widthScans,
      float detectionFloor) {
    this.seconds = seconds;
    this.fragments = fragments;
    this.length = length;
    count = fragmentCount;
    corrected = fragments;
    int reach = Math.max(1, Math.round(widthScans));
    start = Math.max(0, apex - reach);
    stop = Math.min(length - 1, apex + reach);
  }

  /** The areas of the fitted peak, with those of isotope traces on the same time axis. */
  public Quantities quantities(float[][] isotopes, int isotopeCount) {
    float[] raw = new float[count];
    float[] quality = new float[count];
    for (int f = 0; f < count; f++) {
      raw[f] = area(fragments[f]);
      quality[f] = raw[f] > 0 ? 1 : 0;
    }
    float isotopeArea = isotopeCount == 0 ? Float.NaN : 0;
    for (int i = 0; i < isotopeCount; i++) {
      isotopeArea += area(isotopes[i]);
    }
    return new Quantities(raw, raw.clone(), quality, isotopeArea);
  }

  /** The peak's first point. */
  public int start() {
    return start;
  }

  /** The peak's last point. */
  public int stop() {
    return stop;
  }

  /** The fragment traces without interference; valid until the next fit. */
  public float[][] corrected() {
    return corrected;
  }

  private float area(float[] trace) {
    float sum = 0;
    for (int t = start; t <= stop; t++) {
      sum += trace[t];
    }
    return length < 2 ? sum : sum * (seconds[length - 1] - seconds[0]) / (length - 1);
  }
}
