package org.swathe.engine.score;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.swathe.assays.PrecursorTable;
import org.swathe.chem.FragmentLadder;
import org.swathe.chem.Peptide;
import org.swathe.engine.extract.PeakIndex;
import org.swathe.engine.model.Calibration;

/**
 * Lets the candidates of one window compete for the peaks that they share, decoys included. From
 * the best down, each likely candidate claims its ions and its precursor. A later one at the same
 * RT loses the evidence of claimed ions. If it is a homologue or isomer with little evidence of its
 * own, the two are one molecule, and the ions that tell them apart decide which.
 */
final class PeakCompetition {
  /** More ions in common than this, or the precursor and any, is no coincidence. */
  private static final int COINCIDENT_IONS = 2;

  /** Apexes further apart than this many peak widths belong to different molecules. */
  static final float SAME_PEAK_WIDTHS = 0.6f;

  private final PrecursorTable assays;
  private final Calibration calibration;
  private final double firstSeconds;
  private final double slotSeconds;
  private final List<List<Candidate>> claimantsByTime = new ArrayList<>();
  private final FragmentLadder ladder = new FragmentLadder();
  private final FragmentLadder otherLadder = new FragmentLadder();
  private final BitSet claimed = new BitSet();

  private PeakCompetition(PrecursorTable assays, PeakIndex index, Calibration calibration) {
    this.assays = assays;
    this.calibration = calibration;
    firstSeconds = index.seconds(0);
    slotSeconds = Math.max(index.cycleSeconds(), calibration.peakWidthSeconds() / 2);
    int slots = (int) ((index.seconds(index.scanCount() - 1) - firstSeconds) / slotSeconds) + 1;
    for (int i = 0; i < slots; i++) {
      claimantsByTime.add(new ArrayList<>());
    }
  }

  /** The survivors, in no particular order. */
  static List<Candidate> hold(
      List<Candidate> candidates, PrecursorTable assays, PeakIndex index, Calibration calibration) {
    PeakCompetition competition = new PeakCompetition(assays, index, calibration);
    List<Candidate> survivors = new ArrayList<>(Candidates.bestFirst(candidates));
    survivors.forEach(competition::enter);
    survivors.removeIf(candidate -> candidate.beaten);
    return survivors;
  }

  private void enter(Candidate candidate) {
    float reach = SAME_PEAK_WIDTHS * calibration.peakShape().widthAt(candidate.apexSeconds);
    claimed.clear();
    Candidate closest = null;
    int mostShared = 0;
    boolean precursorClaimed = false;
    for (int slot = slot(candidate.apexSeconds - reach);
        slot <= slot(candidate.apexSeconds + reach);
        slot++) {
      List<Candidate> claimants = claimantsByTime.get(slot);
      for (int c = 0; c < claimants.size(); c++) {
        Candidate claimant = claimants.get(c);
        if (Math.abs(claimant.apexSeconds - candidate.apexSeconds) < reach) {
          int shared = claim(candidate, claimant);
          precursorClaimed |= isIsomer(candidate, claimant) && sameCharge(candidate, claimant);
          if (shared > mostShared && (shared > COINCIDENT_IONS || isIsomer(candidate, claimant))) {
            mostShared = shared;
            closest = claimant;
          }
        }
      }
    }
    if (closest == null || standsBeside(candidate, closest, mostShared)) {
      surrender(candidate, precursorClaimed);
    } else if (!displaces(candidate, closest)) {
      return;
    }
    if (candidate.get(Subscore.START) > calibration.thresholds().likely()) {
      claimantsByTime.get(slot(candidate.apexSeconds)).add(candidate);
    }
  }

  private int slot(float seconds) {
    return Math.max(
        0, Math.min(claimantsByTime.size() - 1, (int) ((seconds - firstSeconds) / slotSeconds)));
  }

  /** Marks and counts the candidate's ions that the claimant has too. */
  private int claim(Candidate candidate, Candidate claimant) {
    MatchedIons ions = candidate.ions();
    int shared = 0;
    for (int i = 0; i < ions.size(); i++) {
      if (claimant.ions().holds(ions.mz(i), calibration.ms2().halfWidth(ions.mz(i)))) {
        // Two charge states in one wide window share their fragments by right.
        if (shared++ == 0 && isSamePeptide(candidate, claimant)) {
          return 0;
        }
        claimed.set(i);
      }
    }
    return shared;
  }

  /** Whether both are there. One precursor and one ladder are one sequence, in whatever order. */
  private boolean standsBeside(Candidate candidate, Candidate claimant, int shared) {
    if (shared > COINCIDENT_IONS
        && isIsomer(candidate, claimant)
        && !peptideOf(candidate).sequence().equals(peptideOf(claimant).sequence())) {
      return false;
    }
    float own = 0;
    for (int i = 0; i < candidate.ions().size(); i++) {
      own += claimed.get(i) ? 0 : candidate.ions().evidence(i);
    }
    return own >= calibration.thresholds().beyondChance()
        && distinctEvidence(candidate, claimant) > 0;
  }

  /** Gives the peak to one of the two, which keeps the odds that it is the other's. */
  private boolean displaces(Candidate candidate, Candidate claimant) {
    float lead = distinctEvidence(candidate, claimant) - distinctEvidence(claimant, candidate);
    // A candidate that rests on a few of the claimant's ions is no explanation of its peak.
    boolean comparable = candidate.get(Subscore.START) > claimant.get(Subscore.START) / 2;
    Candidate winner = comparable && lead > 0 ? candidate : claimant;
    Candidate loser = winner == candidate ? claimant : candidate;
    loser.beaten = true;
    claimantsByTime.get(slot(loser.apexSeconds)).remove(loser);
    // Which site isomer it is, is for the sites' confidence to say.
    if (comparable && !isSiteIsomer(candidate, claimant)) {
      winner.rivalOdds += (float) Math.exp(-Math.abs(lead));
    }
    return winner == candidate;
  }

  /** What speaks for one candidate and not for the other. */
  private float distinctEvidence(Candidate one, Candidate other) {
    ladder.load(peptideOf(one));
    otherLadder.load(peptideOf(other));
    float precursor = isIsomer(one, other) ? 0 : PeakScorer.precursorEvidence(one);
    return one.bonds.apartFrom(ladder, otherLadder) + precursor - one.get(Subscore.TIME_PENALTY);
  }

  /** Takes the claimed ions out of the main score. */
  private void surrender(Candidate candidate, boolean precursorClaimed) {
    MatchedIons ions = candidate.ions();
    float total = 1e-6f;
    float shared = 0;
    for (int i = 0; i < ions.size(); i++) {
      total += ions.evidence(i);
      shared += claimed.get(i) ? ions.evidence(i) : 0;
    }
    candidate.set(Subscore.CONTEXT_SHARED, shared / total);
    float precursor = precursorClaimed ? Math.max(0, PeakScorer.precursorEvidence(candidate)) : 0;
    candidate.set(Subscore.CONTEXT_SHARED_PRECURSOR, precursor);
    candidate.add(Subscore.START, -shared - precursor);
  }

  private Peptide peptideOf(Candidate candidate) {
    return assays.peptide(candidate.assay());
  }

  private boolean isSamePeptide(Candidate a, Candidate b) {
    return a.get(Subscore.CONTEXT_LENGTH) == b.get(Subscore.CONTEXT_LENGTH)
        && peptideOf(a).equals(peptideOf(b));
  }

  private static boolean sameCharge(Candidate a, Candidate b) {
    return a.get(Subscore.CONTEXT_CHARGE) == b.get(Subscore.CONTEXT_CHARGE);
  }

  private boolean isSiteIsomer(Candidate a, Candidate b) {
    return isIsomer(a, b) && peptideOf(a).sequence().equals(peptideOf(b).sequence());
  }

  private boolean isIsomer(Candidate a, Candidate b) {
    float mz = a.get(Subscore.CONTEXT_MZ);
    return Math.abs(mz - b.get(Subscore.CONTEXT_MZ)) < calibration.ms1().halfWidth(mz);
  }
}
