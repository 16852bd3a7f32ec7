package org.swathe.engine.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.swathe.chem.Peptide;
import org.swathe.decoys.NearMiss;
import org.swathe.engine.extract.Extractor;
import org.swathe.engine.model.Calibration;
import org.swathe.spectra.IsolationWindow;
import org.swathe.traml.Assay;

/** Finds and scores the candidate peaks in one isolation window. One thread uses it. */
final class WindowScorer {
  /** About this many near-miss decoys in a run describe them well enough. */
  private static final int NEAR_MISSES = 2500;

  private final Extractor ms1;
  private final Extractor ms2;
  private final IsolationWindow window;
  private final Calibration calibration;
  private final boolean calibrating;
  private final CandidateFinder finder;
  private final PeakScorer scorer;
  private final List<Candidate> candidates = new ArrayList<>();

  WindowScorer(
      Extractor ms1,
      Extractor ms2,
      IsolationWindow window,
      Calibration calibration,
      boolean calibrating) {
    this.ms1 = ms1;
    this.ms2 = ms2;
    this.window = window;
    this.calibration = calibration;
    this.calibrating = calibrating;
    finder = new CandidateFinder(ms2, calibration);
    scorer = new PeakScorer(ms1, ms2, window, calibration, calibrating);
  }

  /** The candidates of these assays that survive their competition, in no particular order. */
  List<Candidate> score(int[] members, List<Assay> assays) {
    for (int member : inElutionOrder(members, assays)) {
      score(member, assays.get(member));
    }
    List<Candidate> survivors = PeakCompetition.hold(candidates, assays, ms2.index(), calibration);
    if (!calibrating) {
      for (Candidate candidate : survivors) {
        if (isLikely(candidate)) {
          addNearMiss(candidate, assays.get(candidate.assay()));
        }
        candidate.forgetIons();
      }
    }
    return survivors;
  }

  private void score(int member, Assay assay) {
    if (assay.fragments().isEmpty()) {
      return;
    }
    calibration.mobility().limit(ms1, ms2, assay.mobility());
    boolean found = false;
    for (int c = 0, count = finder.find(assay); c < count; c++) {
      Candidate candidate = scorer.score(member, assay, finder.scan(c));
      if (candidate != null) {
        candidates.add(candidate);
        found |= isLikely(candidate);
      }
    }
    if (!found && !calibrating && finder.findElsewhere(assay)) {
      Candidate candidate = scorer.score(member, assay, finder.scan(0));
      if (candidate != null && isLikely(candidate)) {
        candidates.add(candidate);
      }
    }
  }

  /** Scores a near miss of a target at the target's own peak, where it is known to be wrong. */
  private void addNearMiss(Candidate peak, Assay target) {
    int oneIn = calibration.expectedFinds() / NEAR_MISSES + 1;
    if (target.decoy() || Math.floorMod(target.peptide().sequence().hashCode(), oneIn) != 0) {
      return;
    }
    int charge = Math.max(1, target.charge());
    Peptide other =
        NearMiss.of(target.peptide(), charge, gain -> window.contains(target.mz() + gain / charge));
    if (other != null) {
      calibration.mobility().limit(ms1, ms2, target.mobility());
      Candidate decoy =
          scorer.score(
              peak.assay(),
              NearMiss.assay(target, other),
              ms2.index().nearestScan(peak.apexSeconds));
      if (decoy != null && isLikely(decoy)) {
        decoy.forgetIons();
        peak.nearMiss = decoy;
      }
    }
  }

  private boolean isLikely(Candidate candidate) {
    return candidate.get(Subscore.START) > calibration.thresholds().likely();
  }

  /** Neighbours in this order read the same blocks of the index, which then stay in the cache. */
  private static int[] inElutionOrder(int[] members, List<Assay> assays) {
    long[] keys = new long[members.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = (long) (int) (assays.get(members[i]).irt() * 1000) << 32 | members[i];
    }
    Arrays.sort(keys);
    int[] order = new int[keys.length];
    Arrays.setAll(order, i -> (int) keys[i]);
    return order;
  }
}
