package org.swathe.spectra.peaks;

import java.util.Arrays;
import org.swathe.spectra.Peaks;

/** Collects peaks whose number is not known beforehand. */
public final class PeakBuffer {
  private final boolean withMobility;
  private float[] mz = new float[64];
  private float[] intensity = new float[64];
  private float[] mobility = new float[64];
  private int size;

  public PeakBuffer(boolean withMobility) {
    this.withMobility = withMobility;
  }

  public int size() {
    return size;
  }

  /** The mobility is ignored by a buffer without it. */
  public void add(float peakMz, float peakIntensity, float peakMobility) {
    if (size == mz.length) {
      mz = Arrays.copyOf(mz, 2 * size);
      intensity = Arrays.copyOf(intensity, 2 * size);
      mobility = withMobility ? Arrays.copyOf(mobility, 2 * size) : mobility;
    }
    if (withMobility) {
      mobility[size] = peakMobility;
    }
    mz[size] = peakMz;
    intensity[size++] = peakIntensity;
  }

  /** Adds one of those peaks. */
  public void add(Peaks peaks, int peak) {
    float[] mobilities = peaks.mobility();
    add(peaks.mz()[peak], peaks.intensity()[peak], mobilities == null ? 0 : mobilities[peak]);
  }

  /** Takes the peaks out, leaving the buffer empty. */
  public Peaks toPeaks() {
    int count = size;
    size = 0;
    return new Peaks(
        Arrays.copyOf(mz, count),
        Arrays.copyOf(intensity, count),
        withMobility ? Arrays.copyOf(mobility, count) : null);
  }
}
