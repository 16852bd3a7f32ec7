package org.swathe.umpire.signal;

import org.swathe.spectra.Peaks;
import org.swathe.spectra.ScanSeries;
import org.swathe.spectra.peaks.PeakLists;

/** Sums ion mobility away, since a mass trace takes one peak from each scan. */
public final class FlatScans {
  private FlatScans() {}

  /** The series itself if it has no mobility. */
  public static ScanSeries of(ScanSeries series) {
    float[][] mobility = series.mobility();
    if (mobility == null) {
      return series;
    }
    float[][] mz = new float[series.size()][];
    float[][] intensity = new float[series.size()][];
    for (int scan = 0; scan < series.size(); scan++) {
      Peaks flat =
          PeakLists.flattened(
              new Peaks(series.mz()[scan], series.intensity()[scan], mobility[scan]));
      mz[scan] = flat.mz();
      intensity[scan] = flat.intensity();
    }
    return new ScanSeries(series.seconds(), mz, intensity, null);
  }
}
