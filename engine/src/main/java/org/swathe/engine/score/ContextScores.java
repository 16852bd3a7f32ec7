package org.swathe.engine.score;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swathe.decoys.SearchLibrary;
import org.swathe.engine.model.Calibration;

/** Scores that hold a candidate against others: its assay's, and its peptide's other charges'. */
public final class ContextScores {

  private static final float LIMIT = 30;

  private ContextScores() {}

  /** The candidates of one assay must be adjacent. */
  public static void add(
      List<Candidate> candidates, SearchLibrary library, Calibration calibration) {
    OtherCharges otherCharges =
        new OtherCharges(candidates, library, calibration.thresholds().likely());
    for (int from = 0, to = 0; from < candidates.size(); from = to) {
      while (to < candidates.size() && candidates.get(to).assay() == candidates.get(from).assay()) {
        to++;
      }
      Candidate other = otherCharges.peakFor(candidates.get(from).assay());
      for (int i = from; i < to; i++) {
        Candidate candidate = candidates.get(i);
        float rival = 0;
        for (int j = from; j < to; j++) {
          rival = j == i ? rival : Math.max(rival, candidates.get(j).get(Subscore.START));
        }
        float lead = candidate.get(Subscore.START) - rival;
        candidate.set(Subscore.CONTEXT_LEAD, Math.max(-LIMIT, Math.min(LIMIT, lead)));
        candidate.set(Subscore.CONTEXT_OTHER_CHARGE, support(candidate, other, calibration));
      }
    }
  }

  /** Positive if another charge state peaks at the same time, negative if it peaks elsewhere. */
  private static float support(
      Candidate candidate, @Nullable Candidate other, Calibration calibration) {
    if (other == null) {
      return 0;
    }
    float width = calibration.peakShape().widthAt(candidate.apexSeconds);
    float closeness = Approximate.bell((other.apexSeconds - candidate.apexSeconds) / width);
    return Math.min(1, other.get(Subscore.START) / LIMIT) * (2 * closeness - 1);
  }
}
