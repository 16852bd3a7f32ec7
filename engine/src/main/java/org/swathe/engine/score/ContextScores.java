package org.swathe.engine.score;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.swathe.chem.Peptide;
import org.swathe.decoys.SearchLibrary;
import org.swathe.engine.model.Calibration;

/** Scores that hold a candidate against others: its assay's, and its peptide's other charges'. */
public final class ContextScores {

  private static final float LIMIT = 30;

  private ContextScores() {}

  /** The candidates of one assay must be adjacent. */
  public static void add(
      List<Candidate> candidates, SearchLibrary library, Calibration calibration) {
    Map<Peptide, List<Candidate>> supporters = new HashMap<>();
    boolean fair = decoysKnowTheirTargets(library);
    for (Candidate candidate : candidates) {
      if (fair && candidate.get(Subscore.START) > calibration.thresholds().likely()) {
        supporters
            .computeIfAbsent(origin(candidate, library), p -> new ArrayList<>(2))
            .add(candidate);
      }
    }
    for (int from = 0, to = 0; from < candidates.size(); from = to) {
      while (to < candidates.size() && candidates.get(to).assay() == candidates.get(from).assay()) {
        to++;
      }
      List<Candidate> relatives =
          supporters.getOrDefault(origin(candidates.get(from), library), List.of());
      for (int i = from; i < to; i++) {
        Candidate candidate = candidates.get(i);
        float rival = 0;
        for (int j = from; j < to; j++) {
          rival = j == i ? rival : Math.max(rival, candidates.get(j).get(Subscore.START));
        }
        float lead = candidate.get(Subscore.START) - rival;
        candidate.set(Subscore.CONTEXT_LEAD, Math.max(-LIMIT, Math.min(LIMIT, lead)));
        candidate.set(
            Subscore.CONTEXT_OTHER_CHARGE,
            support(candidate, relatives, calibration.peakShape().widthAt(candidate.apexSeconds)));
      }
    }
  }

  /**
   * A decoy draws on its target's charge states as well. Support would otherwise mark a target as
   * such, and let it pass with no evidence of its own.
   */
  private static Peptide origin(Candidate candidate, SearchLibrary library) {
    int target = library.targetOf(candidate.assay());
    return library.assays().get(target < 0 ? candidate.assay() : target).peptide();
  }

  /** If most do not, support would go to targets alone, and so none is given. */
  private static boolean decoysKnowTheirTargets(SearchLibrary library) {
    int end = library.assays().size();
    long paired =
        IntStream.range(library.targetCount(), end).filter(d -> library.targetOf(d) >= 0).count();
    return 2 * paired >= end - library.targetCount();
  }

  /** Positive if another charge state peaks at the same time, negative if it peaks elsewhere. */
  private static float support(Candidate candidate, List<Candidate> relatives, float width) {
    float strongest = 0;
    float support = 0;
    for (int i = 0; i < relatives.size(); i++) {
      Candidate other = relatives.get(i);
      if (other.get(Subscore.CONTEXT_CHARGE) != candidate.get(Subscore.CONTEXT_CHARGE)
          && other.get(Subscore.START) > strongest) {
        strongest = other.get(Subscore.START);
        float closeness = Approximate.bell((other.apexSeconds - candidate.apexSeconds) / width);
        support = Math.min(1, strongest / LIMIT) * (2 * closeness - 1);
      }
    }
    return support;
  }
}
