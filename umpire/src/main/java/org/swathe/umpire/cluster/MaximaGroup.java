package org.swathe.umpire.cluster;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.swathe.umpire.signal.ElutionPeaks;

/**
 * Fragment traces that reach their maxima together, and the scans that most of them span.
 *
 * @param apexScan where the most maxima lie
 */
record MaximaGroup(int apexScan, int firstScan, int lastScan) {
  /** Fewer fragments identify no peptide. */
  private static final int MIN_MAXIMA = 4;

  /** A shorter trace shows no maximum. */
  private static final int MIN_POINTS = 3;

  /** The groups of one window in order of time. The busiest scans gather their neighbours first. */
  static List<MaximaGroup> find(ElutionPeaks peaks, int scans, int reachScans) {
    int[] counts = IntStream.range(0, scans).map(s -> maxima(peaks, s, s).length).toArray();
    boolean[] taken = new boolean[scans];
    List<MaximaGroup> groups = new ArrayList<>();
    Comparator<Integer> busiestFirst = Comparator.comparingInt(scan -> -counts[scan]);
    for (int apex : IntStream.range(0, scans).boxed().sorted(busiestFirst).toList()) {
      if (taken[apex] || counts[apex] == 0) {
        continue;
      }
      int from = apex;
      int to = apex;
      taken[apex] = true;
      while (from > Math.max(0, apex - reachScans) && !taken[from - 1]) {
        taken[--from] = true;
      }
      while (to < Math.min(scans - 1, apex + reachScans) && !taken[to + 1]) {
        taken[++to] = true;
      }
      int[] members = maxima(peaks, from, to);
      if (members.length >= MIN_MAXIMA) {
        int first = Math.min(apex, commonest(members, peaks::firstScan));
        int last = Math.max(apex, commonest(members, peaks::lastScan));
        groups.add(new MaximaGroup(apex, first, last));
      }
    }
    groups.sort(Comparator.comparingInt(MaximaGroup::apexScan));
    return groups;
  }

  private static int[] maxima(ElutionPeaks peaks, int fromScan, int toScan) {
    return IntStream.range(peaks.firstOfScan(fromScan), peaks.firstOfScan(toScan + 1))
        .filter(peak -> peaks.lastScan(peak) - peaks.firstScan(peak) + 1 >= MIN_POINTS)
        .toArray();
  }

  private static int commonest(int[] members, IntUnaryOperator bound) {
    int[] bounds = IntStream.of(members).map(bound).sorted().toArray();
    int commonest = bounds[0];
    int longest = 0;
    for (int from = 0, to = 1; to <= bounds.length; to++) {
      if (to == bounds.length || bounds[to] != bounds[from]) {
        commonest = to - from > longest ? bounds[from] : commonest;
        longest = Math.max(longest, to - from);
        from = to;
      }
    }
    return commonest;
  }
}
