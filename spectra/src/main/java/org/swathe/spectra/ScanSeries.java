package org.swathe.spectra;

import org.jspecify.annotations.Nullable;

/**
 * The centroided scans of one isolation window, or the survey scans, in order of time. The peak
 * arrays are indexed by scan and then by peak, sorted by m/z, with positive intensities. Callers
 * must not change them.
 *
 * @param mobility each peak's 1/K0, or null if the run has no ion mobility
 */
public record ScanSeries(
    double[] seconds, float[][] mz, float[][] intensity, float @Nullable [][] mobility) {

  /** No scans, as in a run without MS1. */
  public static final ScanSeries EMPTY =
      new ScanSeries(new double[0], new float[0][], new float[0][], null);

  public int size() {
    return seconds.length;
  }

  public long peakCount() {
    long count = 0;
    for (float[] scan : mz) {
      count += scan.length;
    }
    return count;
  }

  /** The scan nearest in time; the series must not be empty. */
  public int nearest(double time) {
    int low = 0;
    int high = seconds.length - 1;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (seconds[middle] <= time) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return time - seconds[low] <= seconds[high] - time ? low : high;
  }
}
