package org.swathe.engine.calibrate;

import java.util.ArrayList;
import java.util.List;
import org.swathe.engine.score.Candidate;
import org.swathe.engine.score.Candidates;
import org.swathe.engine.score.Subscore;
import org.swathe.traml.Assay;

/** Picks the peaks that are sure enough to calibrate on, by the main score alone. */
final class Anchors {
  /** The fits are robust, so they bear a few wrong anchors. */
  private static final double MAX_FDR = 0.02;

  /** About where half of the further peaks are wrong. */
  private static final double LIKELY_FDR = 0.05;

  private static final double HOPEFUL_FDR = 0.15;

  /** Below this main score a peak is no anchor, even if no decoy happened to beat it. */
  static final float MIN_MAIN_SCORE = 12;

  private Anchors() {}

  /**
   * Decoys above the threshold are anchors too: a fit must favour them as it does wrong targets.
   *
   * @param candidates with those of one assay adjacent
   */
  static List<Candidate> among(
      List<Candidate> candidates, List<Assay> assays, double decoysPerTarget) {
    return passing(
        bestOfEach(candidates, MIN_MAIN_SCORE), assays, Math.min(1, decoysPerTarget), MAX_FDR);
  }

  /** The peaks that are more likely right than wrong, the best first. */
  static List<Candidate> likely(
      List<Candidate> candidates, List<Assay> assays, double decoysPerTarget) {
    return passing(bestOfEach(candidates, 0), assays, decoysPerTarget, LIKELY_FDR);
  }

  /** The peaks that the classifier could yet lift into the results. */
  static List<Candidate> hopeful(
      List<Candidate> candidates, List<Assay> assays, double decoysPerTarget) {
    return passing(bestOfEach(candidates, 0), assays, decoysPerTarget, HOPEFUL_FDR);
  }

  private static List<Candidate> passing(
      List<Candidate> peaks, List<Assay> assays, double decoysPerTarget, double fdr) {
    List<Candidate> best = Candidates.bestFirst(peaks);
    int targets = 0;
    int decoys = 0;
    int kept = 0;
    for (Candidate candidate : best) {
      if (assays.get(candidate.assay()).decoy()) {
        decoys++;
      } else if (decoys <= fdr * decoysPerTarget * ++targets) {
        kept = targets + decoys;
      }
    }
    return best.subList(0, kept);
  }

  /** Each assay's best candidate, if it reaches this main score. */
  static List<Candidate> bestOfEach(List<Candidate> candidates, float minMainScore) {
    List<Candidate> best = new ArrayList<>();
    for (Candidate candidate : candidates) {
      if (candidate.get(Subscore.START) < minMainScore) {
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
