package org.swathe.spectra.acquisition;

import org.jspecify.annotations.Nullable;
import org.swathe.spectra.Peaks;
import org.swathe.spectra.ScanSeries;

/**
 * A window's spectrum at a time between two of its scans. Before the first and after the last, that
 * scan stands for it. It must be asked for rising m/z.
 */
final class Interpolation {
  private final PeakWalk before;
  private final PeakWalk after;
  private final float afterWeight;
  private final float tolerance;

  /**
   * @param series null for a window that does not exist, and so has no peaks
   * @param tolerance as a share of the m/z
   */
  Interpolation(@Nullable ScanSeries series, double seconds, float tolerance) {
    this.tolerance = tolerance;
    if (series == null) {
      before = new PeakWalk(Peaks.NONE.mz(), Peaks.NONE.intensity());
      after = before;
      afterWeight = 0;
      return;
    }
    double[] times = series.seconds();
    int nearest = series.nearest(seconds);
    int first = times[nearest] > seconds ? Math.max(0, nearest - 1) : nearest;
    int last = times[nearest] < seconds ? Math.min(times.length - 1, nearest + 1) : nearest;
    before = new PeakWalk(series.mz()[first], series.intensity()[first]);
    after = new PeakWalk(series.mz()[last], series.intensity()[last]);
    afterWeight =
        first == last ? 0 : (float) ((seconds - times[first]) / (times[last] - times[first]));
  }

  float at(float mz) {
    float from = mz * (1 - tolerance);
    float to = mz * (1 + tolerance);
    return (1 - afterWeight) * before.sum(from, to) + afterWeight * after.sum(from, to);
  }

  private static final class PeakWalk {
    private final float[] mz;
    private final float[] intensity;
    private int next;

    PeakWalk(float[] mz, float[] intensity) {
      this.mz = mz;
      this.intensity = intensity;
    }

    float sum(float from, float to) {
      while (next < mz.length && mz[next] < from) {
        next++;
      }
      float sum = 0;
      for (int i = next; i < mz.length && mz[i] <= to; i++) {
        sum += intensity[i];
      }
      return sum;
    }
  }
}
