package org.swathe.engine.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.swathe.engine.extract.PeakIndex;
import org.swathe.engine.model.Calibration;
import org.swathe.traml.Assay;

/**
 * Lets the candidates of one window compete for the peaks that they share, decoys included. From
 * the best down, each convincing candidate claims its ions; a later one at the same time loses the
 * evidence of claimed ions, and is dropped if that was most of what it had.
 */
final class Competition {
  /** A start score that chance hardly ever reaches. */
  private static final float CONVINCING = 22;

  private static final float MAX_SHARED = 0.6f;

  /** Apexes further apart than this many peak widths belong to different molecules. */
  private static final float SAME_PEAK_WIDTHS = 0.6f;

  private final List<Assay> assays;
  private final Calibration calibration;
  private final double firstSeconds;
  private final float reachSeconds;
  private final List<List<Candidate>> claimantsByTime = new ArrayList<>();

  private Competition(List<Assay> assays, PeakIndex index, Calibration calibration) {
    this.assays = assays;
    this.calibration = calibration;
    firstSeconds = index.seconds(0);
    reachSeconds = (float) (SAME_PEAK_WIDTHS * calibration.peakWidthSeconds());
    int slots = (int) ((index.seconds(index.scanCount() - 1) - firstSeconds) / reachSeconds) + 1;
    for (int i = 0; i < Math.min(slots, 4 * index.scanCount()); i++) {
      claimantsByTime.add(new ArrayList<>());
    }
  }

  /** The survivors, in the order given. */
  static List<Candidate> hold(
      List<Candidate> candidates, List<Assay> assays, PeakIndex index, Calibration calibration) {
    long[] byScore = new long[candidates.size()];
    for (int i = 0; i < byScore.length; i++) {
      byScore[i] = (long) Math.round(-1000 * candidates.get(i).get(Subscore.START)) << 32 | i;
    }
    Arrays.sort(byScore);
    Competition competition = new Competition(assays, index, calibration);
    for (long key : byScore) {
      competition.enter(candidates.get((int) key));
    }
    List<Candidate> survivors = new ArrayList<>(candidates);
    survivors.removeIf(c -> c.get(Subscore.CONTEXT_SHARED) > MAX_SHARED);
    return survivors;
  }

  private void enter(Candidate candidate) {
    int last = claimantsByTime.size() - 1;
    int slot =
        Math.max(0, Math.min(last, (int) ((candidate.apexSeconds - firstSeconds) / reachSeconds)));
    MatchedIons ions = candidate.ions();
    long claimed = 0;
    for (int near = Math.max(0, slot - 1); near <= Math.min(last, slot + 1); near++) {
      List<Candidate> claimants = claimantsByTime.get(near);
      for (int c = 0; c < claimants.size(); c++) {
        Candidate claimant = claimants.get(c);
        if (Math.abs(claimant.apexSeconds - candidate.apexSeconds) < reachSeconds
            && !isSamePeptide(claimant, candidate)) {
          claimed |= sharedIons(ions, claimant.ions());
        }
      }
    }
    float total = 1e-6f;
    float shared = 0;
    for (int i = 0; i < ions.size(); i++) {
      total += ions.evidence(i);
      shared += i < Long.SIZE && (claimed >>> i & 1) != 0 ? ions.evidence(i) : 0;
    }
    // A form with ample evidence of its own stays, however much it shares with a relative.
    candidate.set(Subscore.CONTEXT_SHARED, shared / total);
    if (total - shared > CONVINCING * 0.7f) {
      candidate.set(Subscore.CONTEXT_SHARED, Math.min(MAX_SHARED, shared / total));
    }
    candidate.add(Subscore.START, -shared);
    if (candidate.get(Subscore.START) > CONVINCING) {
      claimantsByTime.get(slot).add(candidate);
    }
  }

  /** Two charge states in one wide window share their fragments by right. */
  private boolean isSamePeptide(Candidate a, Candidate b) {
    return assays.get(a.assay()).peptide().equals(assays.get(b.assay()).peptide());
  }

  /** A bit for each of the first 64 of {@code ions} that is among the claimed. */
  private long sharedIons(MatchedIons ions, MatchedIons claimed) {
    long shared = 0;
    for (int i = 0; i < Math.min(Long.SIZE, ions.size()); i++) {
      float mz = ions.mz(i);
      float halfWidth = calibration.ms2().halfWidth(mz);
      for (int j = 0; j < claimed.size(); j++) {
        if (Math.abs(claimed.mz(j) - mz) < halfWidth) {
          shared |= 1L << i;
          break;
        }
      }
    }
    return shared;
  }
}
