package org.swathe.spectra;

import org.jspecify.annotations.Nullable;

/**
 * The points of one spectrum, as arrays of one length. A float holds an m/z to 0.06 ppm.
 *
 * @param mobility each point's 1/K0, or null
 */
public record Peaks(float[] mz, float[] intensity, float @Nullable [] mobility) {
  public static final Peaks NONE = new Peaks(new float[0], new float[0]);

  public Peaks(float[] mz, float[] intensity) {
    this(mz, intensity, null);
  }

  public int size() {
    return mz.length;
  }
}
