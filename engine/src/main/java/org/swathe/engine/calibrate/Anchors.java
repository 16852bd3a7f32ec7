package org.swathe.engine.calibrate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.swathe.engine.score.Candidate;
import org.swathe.engine.score.Subscore;
import org.swathe.traml.Assay;

/** Picks the peaks that are sure enough to calibrate on, by the start score alone. */
final class Anchors {
  /** The fits are robust, so they bear a few wrong anchors. */
  private static final double MAX_FALSE_SHARE = 0.02;

  /** Below this start score a peak is no anchor, even if no decoy happened to beat it. */
  static final float MIN_START = 12;

  private Anchors() {}

  /**
   * Decoys above the threshold are anchors too: a fit must favour them as it does wrong targets.
   *
   * @param candidates with those of one assay adjacent
   */
  static List<Candidate> among(
      List<Candidate> candidates, List<Assay> assays, double decoysPerTarget) {
    List<Candidate> best = bestOfEach(candidates);
    best.sort(Comparator.comparingDouble(c -> -c.get(Subscore.START)));
    int targets = 0;
    int decoys = 0;
    int kept = 0;
    for (Candidate candidate : best) {
      if (assays.get(candidate.assay()).decoy()) {
        decoys++;
      } else if (decoys <= MAX_FALSE_SHARE * Math.min(1, decoysPerTarget) * ++targets) {
        kept = targets + decoys;
      }
    }
    return best.subList(0, kept);
  }

  /** Each assay's best candidate, if it reaches {@link #MIN_START}. */
  static List<Candidate> bestOfEach(List<Candidate> candidates) {
    List<Candidate> best = new ArrayList<>();
    for (Candidate candidate : candidates) {
      if (candidate.get(Subscore.START) < MIN_START) {
        continue;
      }
      int last = best.size() - 1;
      if (last < 0 || best.get(last).assay() != candidate.assay()) {
        best.add(candidate);
      } else if (candidate.get(Subscore.START) > best.get(last).get(Subscore.START)) {
        best.set(last, candidate);
      }
    }
    return best;
  }
}
