package org.swathe.umpire.signal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.swathe.umpire.signal.SignalSettings.Grouping;

/**
 * Joins the fragments of one window to the precursors whose curves they follow: each fragment to
 * its best precursors, and each precursor to its best fragments. It sweeps through time once.
 */
final class CoelutionGrouping {
  /** In peak widths. Curves whose apexes lie further apart hardly correlate. */
  private static final double APEX_REACH = 0.5;

  private final ElutionPeaks peaks;
  private final byte[] charges;
  private final Grouping settings;
  private final double maxDeltaScans;
  private final FragmentGroup[] groups;
  private final Profile[] profiles;
  private final float[] curve;
  private final long[] ranking;

  private CoelutionGrouping(
      List<PrecursorFeature> precursors, ElutionPeaks peaks, byte[] charges, Grouping settings) {
    this.peaks = peaks;
    this.charges = charges;
    this.settings = settings;
    double byWidth = Math.max(1, APEX_REACH * peaks.widthScans);
    Double given = settings.maxApexDeltaSeconds();
    maxDeltaScans = given == null ? byWidth : given / peaks.axis.cycleSeconds();
    groups =
        precursors.stream()
            .sorted(Comparator.comparingDouble(PrecursorFeature::apexSeconds))
            .map(precursor -> new FragmentGroup(precursor, peaks, charges))
            .toArray(FragmentGroup[]::new);
    profiles = new Profile[groups.length];
    Arrays.setAll(profiles, g -> new Profile(groups[g].precursor().elution(), peaks));
    curve = new float[peaks.axis.scans()];
    ranking = new long[groups.length];
  }

  /** The groups that have enough fragments, in order of time. */
  static List<FragmentGroup> group(
      List<PrecursorFeature> precursors, ElutionPeaks peaks, byte[] charges, Grouping settings) {
    CoelutionGrouping grouping = new CoelutionGrouping(precursors, peaks, charges, settings);
    grouping.sweep();
    return Arrays.stream(grouping.groups).filter(g -> g.size() >= settings.minFragments()).toList();
  }

  private void sweep() {
    int from = 0;
    int to = 0;
    for (int scan = 0; scan < peaks.axis.scans(); scan++) {
      while (to < groups.length && profiles[to].apex <= scan + 0.5 + maxDeltaScans) {
        to++;
      }
      while (from < to && profiles[from].apex < scan - 0.5 - maxDeltaScans) {
        groups[from++].finish(settings.maxFragmentRank());
      }
      for (int peak = peaks.firstOfScan(scan); peak < peaks.firstOfScan(scan + 1); peak++) {
        if (from < to && charges[peak] != FragmentIsotopes.DISCARDED) {
          offer(peak, from, to);
        }
      }
    }
    while (from < to) {
      groups[from++].finish(settings.maxFragmentRank());
    }
  }

  private void offer(int peak, int from, int to) {
    int first = Math.max(0, peaks.firstScan[peak] - 1);
    int last = Math.min(curve.length - 1, peaks.firstScan[peak] + peaks.length[peak]);
    peaks.smooth(peak, first, last, curve);
    int count = 0;
    for (int g = from; g < to; g++) {
      if (Math.abs(profiles[g].apex - peaks.apex[peak]) <= maxDeltaScans) {
        float correlation = profiles[g].correlation(curve, first, last);
        if (correlation > 0 && correlation >= settings.minCorrelation()) {
          ranking[count++] = SortKeys.of(correlation, g);
        }
      }
    }
    if (count > settings.maxPrecursorRank()) {
      Arrays.sort(ranking, 0, count);
    }
    for (int r = Math.max(0, count - settings.maxPrecursorRank()); r < count; r++) {
      groups[SortKeys.index(ranking[r])].add(peak, SortKeys.value(ranking[r]));
    }
  }
}
