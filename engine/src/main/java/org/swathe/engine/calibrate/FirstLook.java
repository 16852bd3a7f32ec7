package org.swathe.engine.calibrate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.swathe.chem.Tolerance;
import org.swathe.rtnorm.Quantiles;
import org.swathe.spectra.ScanSeries;

/**
 * What a run shows before any peptide is known, from following its tallest peaks through time.
 *
 * @param tolerance wide enough for a first search
 * @param peakWidthSeconds at half height
 */
record FirstLook(Tolerance tolerance, double peakWidthSeconds) {
  private static final int SCANS_PER_SERIES = 60;

  /** The same ion in the next scan, on any instrument. */
  private static final float FOLLOW_THOMSON = 0.3f;

  /** Tall peaks that scatter more than this from scan to scan are an ion trap's. */
  private static final double LOW_RESOLUTION_PPM = 20;

  /** Room for the offset of an instrument in fair calibration. */
  private static final double OFFSET_PPM = 18;

  private static final double USUAL_WIDTH_SCANS = 3;

  static FirstLook at(List<ScanSeries> series) {
    DoubleStream.Builder steps = DoubleStream.builder();
    DoubleStream.Builder widths = DoubleStream.builder();
    double cycleSeconds = 1;
    for (ScanSeries scans : series) {
      int last = scans.size() - 1;
      for (int scan = 0; scan < last; scan += Math.max(1, last / SCANS_PER_SERIES)) {
        follow(scans, scan, steps, widths);
        cycleSeconds = Math.max(1e-3, (scans.seconds()[last] - scans.seconds()[0]) / last);
      }
    }
    double scatterPpm = medianOr(steps, 3);
    Tolerance tolerance =
        scatterPpm > LOW_RESOLUTION_PPM
            ? Tolerance.thomson(0.4)
            : Tolerance.ppm(OFFSET_PPM + 3 * scatterPpm);
    // The tallest peaks are wider than most.
    double width = 0.9 * medianOr(widths, USUAL_WIDTH_SCANS * cycleSeconds);
    return new FirstLook(tolerance, Math.max(1.5 * cycleSeconds, width));
  }

  private static void follow(
      ScanSeries scans, int scan, DoubleStream.Builder steps, DoubleStream.Builder widths) {
    float[] intensity = scans.intensity()[scan];

    int tallest = -1;
    for (int i = 0; i < intensity.length; i++) {
      if ((tallest < 0 || intensity[i] > intensity[tallest]) && elutes(scans, scan, i)) {
        tallest = i;
      }
    }
    if (tallest < 0) {
      return;
    }
    float mz = scans.mz()[scan][tallest];
    int next = nearest(scans.mz()[scan + 1], mz);
    if (next < 0 || scans.intensity()[scan + 1][next] < intensity[tallest] / 4) {
      return;
    }
    steps.add(Math.abs(scans.mz()[scan + 1][next] - mz) / mz * 1e6);
    int apex = scan;
    for (int direction = -1; direction <= 1; direction += 2) {
      while (height(scans, apex + direction, mz) > height(scans, apex, mz)) {
        apex += direction;
      }
    }
    double width = halfHeightSeconds(scans, apex, 1, mz) - halfHeightSeconds(scans, apex, -1, mz);
    if (width > 0) {
      widths.add(width);
    }
  }

  /** Background ions can be the tallest in a sparse scan, but they are also there far from it. */
  private static boolean elutes(ScanSeries scans, int scan, int peak) {
    int far = (scan + scans.size() / 2) % scans.size();
    float[] mz = scans.mz()[far];
    int there = nearest(mz, scans.mz()[scan][peak]);
    return there < 0 || scans.intensity()[far][there] < scans.intensity()[scan][peak] / 10;
  }

  /** NaN for a trace that stays high, as a contaminant's does, or that the run's end cuts off. */
  private static double halfHeightSeconds(ScanSeries scans, int apex, int direction, float mz) {
    float half = height(scans, apex, mz) / 2;
    int scan = apex;
    while (Math.abs(scan - apex) < 40 && height(scans, scan + direction, mz) >= 0) {
      float here = height(scans, scan, mz);
      float next = height(scans, scan + direction, mz);
      if (next < half) {
        double step = scans.seconds()[scan + direction] - scans.seconds()[scan];
        return scans.seconds()[scan] + step * (here - half) / (here - next);
      }
      scan += direction;
    }
    return Double.NaN;
  }

  /** Negative beyond the run's ends. */
  private static float height(ScanSeries scans, int scan, float mz) {
    if (scan < 0 || scan >= scans.size()) {
      return -1;
    }
    int peak = nearest(scans.mz()[scan], mz);
    return peak < 0 ? 0 : scans.intensity()[scan][peak];
  }

  private static int nearest(float[] sorted, float mz) {
    int at = Arrays.binarySearch(sorted, mz);
    if (at < 0) {
      at = -at - 1;
      if (at == sorted.length || (at > 0 && mz - sorted[at - 1] < sorted[at] - mz)) {
        at--;
      }
    }
    return at >= 0 && Math.abs(sorted[at] - mz) < FOLLOW_THOMSON ? at : -1;
  }

  private static double medianOr(DoubleStream.Builder values, double fallback) {
    double[] all = values.build().toArray();
    return all.length < 5 ? fallback : Quantiles.median(all);
  }
}
