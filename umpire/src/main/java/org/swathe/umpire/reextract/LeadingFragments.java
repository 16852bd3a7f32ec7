package org.swathe.umpire.reextract;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.swathe.chem.Tolerance;
import org.swathe.traml.Assay;
import org.swathe.umpire.signal.FragmentGroup;
import org.swathe.umpire.signal.SortKeys;

/** Finds the assays that a group with no precursor m/z may hold, by their strongest fragments. */
final class LeadingFragments {
  /** Any two of the strongest three: one may be lost to interference. */
  private static final int INDEXED = 3;

  private static final int NEEDED = 2;

  private final int[] members;
  private final long[] byMz;
  private final int[] hits;

  /** Indexes the assays at the places {@code members}. */
  LeadingFragments(List<Assay> assays, int[] members) {
    this.members = members;
    hits = new int[members.length];
    byMz =
        IntStream.range(0, members.length)
            .boxed()
            .flatMapToLong(
                member ->
                    assays.get(members[member]).fragments().stream()
                        .limit(INDEXED)
                        .mapToLong(fragment -> SortKeys.of((float) fragment.mz(), member)))
            .sorted()
            .toArray();
  }

  void forEachCandidate(FragmentGroup group, Tolerance tolerance, IntConsumer assay) {
    Arrays.fill(hits, 0);
    for (int i = 0; i < group.size(); i++) {
      double halfWidth = tolerance.halfWidth(group.mz(i));
      int at = Arrays.binarySearch(byMz, SortKeys.of((float) (group.mz(i) - halfWidth), 0));
      for (at = at < 0 ? -at - 1 : at;
          at < byMz.length && SortKeys.value(byMz[at]) <= group.mz(i) + halfWidth;
          at++) {
        int member = SortKeys.index(byMz[at]);
        if (++hits[member] == NEEDED) {
          assay.accept(members[member]);
        }
      }
    }
  }
}
