package org.swathe.dbsearch.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.swathe.engine.model.MassModel;
import org.swathe.spectra.ScanSeries;

/** Finds a precursor's 1/K0: fragments are made after the separation, so they all share it. */
final class Mobility {
  /** About the width of a mobility peak, in 1/K0. */
  private static final double REACH = 0.03;

  private record MobilityPeak(double mobility, double weight) {}

  private Mobility() {}

  /** Where the ions' peaks crowd in the three scans at the apex; NaN if the scans cannot tell. */
  static double of(float[] ionMz, double seconds, ScanSeries scans, MassModel accuracy) {
    float[][] mobility = scans.mobility();
    if (mobility == null || scans.size() == 0) {
      return Double.NaN;
    }
    List<MobilityPeak> points = new ArrayList<>();
    int apex = scans.nearest(seconds);
    for (float trueMz : ionMz) {
      double centre = accuracy.expected(trueMz, accuracy.driftAt(seconds));
      double halfWidth = accuracy.tolerance().halfWidth(trueMz);
      for (int scan = Math.max(0, apex - 1); scan < Math.min(scans.size(), apex + 2); scan++) {
        float[] mz = scans.mz()[scan];
        int found = Arrays.binarySearch(mz, (float) (centre - halfWidth));
        for (int i = found < 0 ? -found - 1 : found;
            i < mz.length && mz[i] <= centre + halfWidth;
            i++) {
          if (mobility[scan][i] > 0) {
            // The logarithm keeps one tall stranger from outvoting several fragments.
            points.add(new MobilityPeak(mobility[scan][i], Math.log1p(scans.intensity()[scan][i])));
          }
        }
      }
    }
    return densest(points);
  }

  private static double densest(List<MobilityPeak> points) {
    points.sort(Comparator.comparingDouble(MobilityPeak::mobility));
    double best = Double.NaN;
    double most = 0;
    double weight = 0;
    double moment = 0;
    int first = 0;
    for (MobilityPeak last : points) {
      weight += last.weight();
      moment += last.weight() * last.mobility();
      for (; points.get(first).mobility() < last.mobility() - 2 * REACH; first++) {
        weight -= points.get(first).weight();
        moment -= points.get(first).weight() * points.get(first).mobility();
      }
      if (weight > most) {
        most = weight;
        best = moment / weight;
      }
    }
    return best;
  }
}
