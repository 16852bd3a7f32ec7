package org.swathe.spectra;

import org.jspecify.annotations.Nullable;

/**
 * The points of one spectrum, as arrays of one length. A float holds an m/z to 0.06 ppm.
 *
 * @param mobility each point's 1/K0, or null
 * @param windows each point's isolation window if the quadrupole moved during the scan, or null
 */
public record Peaks(
    float[] mz, float[] intensity, float @Nullable [] mobility, @Nullable Windows windows) {
  public static final Peaks NONE = new Peaks(new float[0], new float[0]);

  /** The precursors that the quadrupole let through as each point was recorded. */
  public record Windows(float[] lowerMz, float[] upperMz) {}

  public Peaks(float[] mz, float[] intensity) {
    this(mz, intensity, null, null);
  }

  public Peaks(float[] mz, float[] intensity, float @Nullable [] mobility) {
    this(mz, intensity, mobility, null);
  }

  public int size() {
    return mz.length;
  }

  /** The points at those places, in that order. */
  public Peaks select(int[] places) {
    return new Peaks(
        select(mz, places),
        select(intensity, places),
        mobility == null ? null : select(mobility, places),
        windows == null
            ? null
            : new Windows(select(windows.lowerMz, places), select(windows.upperMz, places)));
  }

  private static float[] select(float[] values, int[] places) {
    float[] selected = new float[places.length];
    for (int i = 0; i < places.length; i++) {
      selected[i] = values[places[i]];
    }
    return selected;
  }
}
