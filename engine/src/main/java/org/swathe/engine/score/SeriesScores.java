package org.swathe.engine.score;

import static org.swathe.engine.score.Approximate.max;
import static org.swathe.engine.score.Approximate.min;
import static org.swathe.engine.score.Approximate.sqrt;
import static org.swathe.engine.score.Approximate.square;

import org.swathe.chem.Masses;
import org.swathe.chem.NeutralLoss;
import org.swathe.chem.Peptide;

/** Sums the evidence of a candidate's {@link LadderIons}, and looks for their neutral losses. */
final class SeriesScores {
  /** Ions of up to this many residues are common to many peptides. */
  private static final int SHORT = 2;

  /** How far a site's mass may be from phosphate's. */
  private static final double SAME_MASS = 0.005;

  private static final double PHOSPHATE = NeutralLoss.H3PO4.mass() - Masses.WATER;

  private final Probe probe;
  private final IonMatch loss = new IonMatch();

  SeriesScores(Probe probe) {
    this.probe = probe;
  }

  void score(Peptide peptide, LadderIons ladder, MatchedIons matched, Candidate into) {
    float listed = ladder.otherListedEvidence;
    float unlisted = 0;
    float best = 0;
    float second = 0;
    for (int i = 0; i < ladder.count; i++) {
      LadderIon ion = ladder.ions.get(i);
      IonMatch match = ladder.match(i);
      second = max(second, min(best, ion.evidence));
      best = max(best, ion.evidence);
      if (ion.listed >= 0) {
        listed += ion.evidence;
      } else {
        unlisted += ion.evidence;
        into.add(ion.evidence < 0 ? Subscore.SERIES_GAPS : sumOf(ion), Math.abs(ion.evidence));
        into.add(Subscore.SERIES_TRIED, 1);
        float odds = min(1, ion.expectedHeight);
        into.add(Subscore.SERIES_UNGATED, match.evidence(0.5f * odds));
        into.add(Subscore.SERIES_POINTS, odds * (sqrt(1 + match.pointEvidence) - 1));
        matched.add(match, ion.evidence);
      }
      addLosses(peptide, ion, match, into);
    }
    into.set(Subscore.SERIES_LISTED, listed);
    into.set(Subscore.SERIES_UNLISTED, unlisted);
    into.set(Subscore.SERIES_BUT_ONE, listed + unlisted - best);
    into.set(Subscore.SERIES_BUT_TWO, listed + unlisted - best - second);
  }

  private static Subscore sumOf(LadderIon ion) {
    if (ion.series.charge > 1) {
      return Subscore.SERIES_DOUBLY;
    }
    if (ion.number <= SHORT) {
      return Subscore.SERIES_SHORT;
    }
    return ion.series == IonSeries.Y ? Subscore.SERIES_Y : Subscore.SERIES_B;
  }

  /** Each kind of loss is a score of its own, so the classifier finds how common it is. */
  private void addLosses(Peptide peptide, LadderIon ion, IonMatch match, Candidate into) {
    if (ion.evidence > 1 && match.height > 2) {
      into.add(Subscore.SERIES_LOSSES, lossEvidence(ion, NeutralLoss.H2O, match.height));
      into.add(Subscore.SERIES_AMMONIA_LOSSES, lossEvidence(ion, NeutralLoss.NH3, match.height));
    }
    // Phosphoric acid can leave so readily that the whole ion is not seen.
    if (holdsPhosphate(peptide, ion)) {
      float height = 2 + max(match.height, 3 * ion.expectedHeight);
      into.add(Subscore.SERIES_PHOSPHATE_LOSSES, lossEvidence(ion, NeutralLoss.H3PO4, height));
    }
  }

  private float lossEvidence(LadderIon ion, NeutralLoss kind, float tallestLikely) {
    probe.look(ion.mz - kind.mass() / ion.series.charge, loss);
    return loss.evidence(0.2f / square(1 + square(loss.height / tallestLikely)));
  }

  private static boolean holdsPhosphate(Peptide peptide, LadderIon ion) {
    int bond = ion.series.bond(ion.number, peptide.length());
    for (int s = 0; s < peptide.sites().size(); s++) {
      Peptide.Site site = peptide.sites().get(s);
      if (Math.abs(site.modification().massDelta() - PHOSPHATE) < SAME_MASS
          && (site.position() < bond) == ion.series.type.holdsNTerminus()) {
        return true;
      }
    }
    return false;
  }
}
