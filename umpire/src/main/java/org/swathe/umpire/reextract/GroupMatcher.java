package org.swathe.umpire.reextract;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.swathe.chem.Tolerance;
import org.swathe.decoys.SearchLibrary;
import org.swathe.traml.Assay;
import org.swathe.umpire.signal.FragmentGroup;
import org.swathe.umpire.signal.IonElution;
import org.swathe.umpire.signal.PrecursorFeature;

/** Holds the assays of a window against its precursor-fragment groups, at any time. */
record GroupMatcher(
    SearchLibrary library, Tolerance precursorTolerance, Tolerance fragmentTolerance) {
  /** One matches nearly any group by chance. A further one stands in for an unseen precursor. */
  private static final int MIN_FRAGMENTS = 2;

  List<Match> match(int[] members, List<FragmentGroup> groups) {
    List<Assay> assays = library.assays();
    List<FragmentGroup> byMz =
        groups.stream()
            .filter(group -> !group.precursor().isUnseen())
            .sorted(Comparator.comparingDouble(group -> group.precursor().mz()))
            .toList();
    Comparator<Integer> byAssayMz = Comparator.comparingDouble(index -> assays.get(index).mz());
    List<Match> matches = new ArrayList<>();
    int from = 0;
    for (int index : IntStream.of(members).boxed().sorted(byAssayMz).toList()) {
      Assay assay = assays.get(index);
      double halfWidth = precursorTolerance.halfWidth(assay.mz());
      while (from < byMz.size() && byMz.get(from).precursor().mz() < assay.mz() - halfWidth) {
        from++;
      }
      for (int g = from;
          g < byMz.size() && byMz.get(g).precursor().mz() <= assay.mz() + halfWidth;
          g++) {
        addIfMatching(index, assay, byMz.get(g), matches);
      }
    }
    LeadingFragments leading = new LeadingFragments(assays, members);
    for (FragmentGroup group : groups) {
      if (group.precursor().isUnseen()) {
        List<Match> rivals = new ArrayList<>();
        leading.forEachCandidate(
            group, fragmentTolerance, i -> addIfMatching(i, assays.get(i), group, rivals));
        matches.addAll(bestOfEachFamily(rivals));
      }
    }
    return matches;
  }

  /**
   * Without a precursor m/z, a modified peptidoform matches on the fragments that it shares with
   * the plain peptide, and no decoy models that. It must match better to stand.
   */
  private List<Match> bestOfEachFamily(List<Match> rivals) {
    Set<Integer> families = new HashSet<>();
    return rivals.stream()
        .sorted(
            Comparator.<Match>comparingInt(match -> -match.ions().size())
                .thenComparingInt(match -> match.assay().peptide().sites().size())
                .thenComparing(match -> !match.assay().decoy()))
        .filter(match -> families.add(library.familyOf(match.index())))
        .toList();
  }

  private void addIfMatching(int index, Assay assay, FragmentGroup group, List<Match> into) {
    PrecursorFeature precursor = group.precursor();
    if (precursor.charge() != 0 && precursor.charge() != assay.charge()) {
      return;
    }
    List<Match.MatchedIon> ions = new ArrayList<>();
    for (int fragment = 0; fragment < Match.sought(assay); fragment++) {
      double mz = assay.fragments().mz(fragment);
      int i = group.nearest(mz, fragmentTolerance.halfWidth(mz));
      if (i >= 0) {
        ions.add(
            new Match.MatchedIon(
                fragment,
                ppm(group.mz(i), mz),
                group.height(i),
                group.area(i),
                group.correlation(i),
                (float) group.apexDeltaSeconds(i)));
      }
    }
    if (ions.size() >= (precursor.isUnseen() ? MIN_FRAGMENTS + 1 : MIN_FRAGMENTS)) {
      IonElution elution = precursor.elution();
      into.add(
          new Match(
              index,
              assay,
              new Match.Span(
                  (float) elution.startSeconds(),
                  (float) elution.apexSeconds(),
                  (float) elution.stopSeconds()),
              precursor.isUnseen() ? Float.NaN : ppm(precursor.mz(), assay.mz()),
              precursor.isotopeCorrelation(),
              precursor.isUnseen() ? 0 : precursor.isotopeFit(),
              precursor.inSurvey() ? elution.area() : Float.NaN,
              ions));
    }
  }

  private static float ppm(double measured, double expected) {
    return (float) (1e6 * (measured - expected) / expected);
  }
}
