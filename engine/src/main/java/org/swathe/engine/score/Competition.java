package org.swathe.engine.score;

import java.util.ArrayList;
import java.util.List;
import org.swathe.engine.extract.PeakIndex;
import org.swathe.engine.model.Calibration;
import org.swathe.traml.Assay;

/**
 * Lets the candidates of one window compete for the peaks that they share, decoys included. From
 * the best down, each fair candidate claims its ions. A later one at the same time loses the
 * evidence of claimed ions, and is dropped if it is a relative with little evidence of its own.
 */
final class Competition {
  /** A start score from which a candidate is more likely right than wrong. */
  private static final float CLAIMING = 12;

  /** Evidence that chance hardly ever gives. */
  private static final float OWN_EVIDENCE = 15;

  /** More ions in common than this, or the precursor and any, is no coincidence. */
  private static final int COINCIDENT_IONS = 2;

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

  /** The survivors, in no particular order. */
  static List<Candidate> hold(
      List<Candidate> candidates, List<Assay> assays, PeakIndex index, Calibration calibration) {
    Competition competition = new Competition(assays, index, calibration);
    List<Candidate> survivors = new ArrayList<>();
    for (Candidate candidate : Candidates.bestFirst(candidates)) {
      if (competition.survives(candidate)) {
        survivors.add(candidate);
      }
    }
    return survivors;
  }

  private boolean survives(Candidate candidate) {
    int last = claimantsByTime.size() - 1;
    int slot =
        Math.max(0, Math.min(last, (int) ((candidate.apexSeconds - firstSeconds) / reachSeconds)));
    long claimed = 0;
    boolean related = false;
    for (int near = Math.max(0, slot - 1); near <= Math.min(last, slot + 1); near++) {
      List<Candidate> claimants = claimantsByTime.get(near);
      for (int c = 0; c < claimants.size(); c++) {
        Candidate claimant = claimants.get(c);
        long shared = sharedIons(candidate, claimant);
        if (shared != 0 && !isSamePeptide(candidate, claimant)) {
          claimed |= shared;
          boolean many = Long.bitCount(shared) > COINCIDENT_IONS;
          boolean isomer = isIsomer(candidate, claimant);
          if (many && isomer && !sequenceOf(candidate).equals(sequenceOf(claimant))) {
            // One precursor peak and one ladder: the same molecule, with residues in the wrong
            // order.
            return false;
          }
          related |= many || isomer;
        }
      }
    }
    float own = surrender(candidate, claimed);
    if (related && own < OWN_EVIDENCE) {
      return false;
    }
    if (candidate.get(Subscore.START) > CLAIMING) {
      claimantsByTime.get(slot).add(candidate);
    }
    return true;
  }

  /** Takes the claimed ions out of the start score, and returns the evidence of the others. */
  private static float surrender(Candidate candidate, long claimed) {
    MatchedIons ions = candidate.ions();
    float total = 1e-6f;
    float shared = 0;
    for (int i = 0; i < ions.size(); i++) {
      total += ions.evidence(i);
      shared += i < Long.SIZE && ((claimed >>> i) & 1) != 0 ? ions.evidence(i) : 0;
    }
    candidate.set(Subscore.CONTEXT_SHARED, shared / total);
    candidate.add(Subscore.START, -shared);
    return total - shared;
  }

  /** Two charge states in one wide window share their fragments by right. */
  private boolean isSamePeptide(Candidate a, Candidate b) {
    return assays.get(a.assay()).peptide().equals(assays.get(b.assay()).peptide());
  }

  private String sequenceOf(Candidate candidate) {
    return assays.get(candidate.assay()).peptide().sequence();
  }

  private boolean isIsomer(Candidate a, Candidate b) {
    float mz = a.get(Subscore.CONTEXT_MZ);
    return Math.abs(mz - b.get(Subscore.CONTEXT_MZ)) < calibration.ms1().halfWidth(mz);
  }

  /** A bit for each of the candidate's first 64 ions that the claimant has at the same time. */
  private long sharedIons(Candidate candidate, Candidate claimant) {
    if (Math.abs(claimant.apexSeconds - candidate.apexSeconds) >= reachSeconds) {
      return 0;
    }
    MatchedIons ions = candidate.ions();
    long shared = 0;
    for (int i = 0; i < Math.min(Long.SIZE, ions.size()); i++) {
      if (claimant.ions().holds(ions.mz(i), calibration.ms2().halfWidth(ions.mz(i)))) {
        shared |= 1L << i;
      }
    }
    return shared;
  }
}
