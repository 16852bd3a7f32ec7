package org.swathe.engine.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swathe.assays.PrecursorTable;
import org.swathe.chem.Peptide;
import org.swathe.decoys.NearMiss;
import org.swathe.engine.extract.Extractor;
import org.swathe.engine.extract.PeakIndex;
import org.swathe.engine.extract.PeakMap;
import org.swathe.engine.model.Calibration;
import org.swathe.engine.model.QuickScores;
import org.swathe.spectra.IsolationWindow;
import org.swathe.traml.Assay;

/** Finds and scores the candidate peaks of one assay after another. One thread uses it. */
final class PeakSearch {
  /** About this many near-miss decoys in a run describe them well enough. */
  private static final int NEAR_MISSES = 2500;

  private final Extractor ms1;
  private final Extractor ms2;
  private final IsolationWindow window;
  private final Calibration calibration;
  private final boolean calibrating;

  private final PeakScorer scorer;

  PeakSearch(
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

    scorer = new PeakScorer(ms1, ms2, window, calibration, calibrating);
  }

  List<Candidate> search(int[] rows, PrecursorTable assays, PeakMap map) {
    CandidateFinder finder = new CandidateFinder(ms1, ms2, map, calibration);
    List<Candidate> candidates = new ArrayList<>();
    // Fetched in one go, the rows' cache misses overlap.
    Assay[] fetched = new Assay[rows.length];
    Arrays.setAll(fetched, i -> assays.get(rows[i]));
    for (int i = 0; i < rows.length; i++) {
      search(rows[i], fetched[i], finder, candidates);
    }
    return candidates;
  }

  private void search(int row, Assay assay, CandidateFinder finder, List<Candidate> candidates) {
    if (assay.fragments().isEmpty()) {
      return;
    }
    calibration.mobility().limit(ms1, ms2, assay.mobility());
    float least = calibration.thresholds().least().prescore();
    boolean found = false;

    for (int c = 0, count = finder.find(assay); c < count; c++) {

      Candidate candidate = scorer.score(row, assay, finder.scan(c), least);
      if (candidate != null) {

        candidate.presence = finder.presence(c);
        candidate.traces = finder.traces(c);
        candidates.add(candidate);
        found |= isLikely(candidate);
      }
    }
    if (!found && !calibrating && finder.findElsewhere(assay)) {

      Candidate candidate =
          scorer.score(
              row, assay, finder.scan(0), Math.max(least, calibration.thresholds().likely() / 2));
      if (candidate != null && isLikely(candidate)) {
        candidates.add(candidate);
      }
    }
  }

  /**
   * The peak at an RT that is known from elsewhere, however faint; null if there is next to none.
   */
  @Nullable Candidate scoreAt(int row, Assay assay, float seconds) {
    PeakIndex index = ms2.index();
    int scan = index.nearestScan(seconds);
    if (assay.fragments().isEmpty()
        || Math.abs(index.seconds(scan) - seconds) > index.cycleSeconds()) {
      return null;
    }
    calibration.mobility().limit(ms1, ms2, assay.mobility());
    return scorer.score(row, assay, scan, QuickScores.LEAST_PRESCORE);
  }

  /** Scores a near miss of some targets at the target's own peak, where it is known to be wrong. */
  void addNearMiss(Candidate peak, List<Assay> assays) {
    if (!isLikely(peak)) {
      return;
    }
    Assay target = assays.get(peak.assay());
    int oneIn = calibration.expectedFinds() / NEAR_MISSES + 1;
    if (target.decoy() || Math.floorMod(target.peptide().sequence().hashCode(), oneIn) != 0) {
      return;
    }
    int charge = Math.max(1, target.charge());
    Peptide other =
        NearMiss.of(target.peptide(), charge, gain -> window.contains(target.mz() + gain / charge));
    if (other != null) {
      Candidate decoy = scoreAt(peak.assay(), NearMiss.assay(target, other), peak.apexSeconds);
      if (decoy != null && isLikely(decoy)) {
        decoy.forgetIons();
        peak.nearMiss = decoy;
      }
    }
  }

  private boolean isLikely(Candidate candidate) {
    return candidate.get(Subscore.START) > calibration.thresholds().likely();
  }
}
