package org.swathe.umpire.cluster;

import java.util.Arrays;
import org.swathe.spectra.ScanSeries;

/** Pak et al.'s noise filter: keeps the locally tallest peaks of each scan, and their isotopes. */
final class PeakFilter {
  private static final double WINDOW_MZ = 10;
  private static final int TALLEST = 4;
  private static final double NEIGHBOUR_MZ = 1.5;

  private PeakFilter() {}

  static ScanSeries apply(ScanSeries scans) {
    float[][] mz = new float[scans.size()][];
    float[][] intensity = new float[scans.size()][];
    for (int scan = 0; scan < scans.size(); scan++) {
      boolean[] kept = kept(scans.mz()[scan], scans.intensity()[scan]);
      mz[scan] = select(scans.mz()[scan], kept);
      intensity[scan] = select(scans.intensity()[scan], kept);
    }
    return new ScanSeries(scans.seconds(), mz, intensity, null);
  }

  private static boolean[] kept(float[] mz, float[] intensity) {
    boolean[] kept = new boolean[mz.length];
    int from = 0;
    for (int peak = 0; peak < mz.length; peak++) {
      while (mz[from] < mz[peak] - WINDOW_MZ / 2) {
        from++;
      }
      int taller = 0;
      for (int i = from; i < mz.length && mz[i] <= mz[peak] + WINDOW_MZ / 2; i++) {
        taller += intensity[i] > intensity[peak] ? 1 : 0;
      }
      for (int i = from;
          taller < TALLEST && i < mz.length && mz[i] <= mz[peak] + NEIGHBOUR_MZ;
          i++) {
        kept[i] |= mz[i] >= mz[peak] - NEIGHBOUR_MZ;
      }
    }
    return kept;
  }

  private static float[] select(float[] values, boolean[] kept) {
    float[] selected = new float[values.length];
    int size = 0;
    for (int i = 0; i < values.length; i++) {
      if (kept[i]) {
        selected[size++] = values[i];
      }
    }
    return Arrays.copyOf(selected, size);
  }
}
