package org.swathe.engine.score;

import static org.swathe.engine.score.Approximate.max;
import static org.swathe.engine.score.Approximate.sqrt;

import org.jspecify.annotations.Nullable;
import org.swathe.chem.Masses;
import org.swathe.chem.Peptide;
import org.swathe.traml.Assay;

/**
 * Whether a peak is better explained by a near miss that no library need list: two neighbouring
 * residues the other way round, or an acid for an amide or the reverse.
 */
final class HomologueScores {
  /** An ion expected lower than this, over the floor, tells nothing apart. */
  private static final float VISIBLE = 0.25f;

  /** No rival outdoes a bond whose own ions have this evidence. */
  private static final float BEYOND_DOUBT = 8;

  private static final double DEAMIDATION = Masses.WATER - Masses.AMMONIA;

  private final @Nullable Probe survey;
  private final IonMatch precursor = new IonMatch();
  private double[] residues = new double[0];

  /** The survey's probe must stand at the candidate whenever it is scored. */
  HomologueScores(@Nullable Probe survey) {
    this.survey = survey;
  }

  void score(Assay assay, LadderIons ladder, Candidate into) {
    scoreOrder(assay.peptide(), ladder, into);
    float lead =
        max(
            rivalLead(assay, ladder, "NQ", DEAMIDATION),
            rivalLead(assay, ladder, "DE", -DEAMIDATION));
    into.set(Subscore.HOMOLOGUE_DEAMIDATION, sqrt(lead));
  }

  private void scoreOrder(Peptide peptide, LadderIons ladder, Candidate into) {
    int length = peptide.length();
    residues = residues.length < length ? new double[length] : residues;
    peptide.residueMasses(residues);
    float[] own = new float[length];
    float[] swapped = new float[length];
    float[] control = new float[length];
    for (int i = 0; i < ladder.count; i++) {
      LadderIon ion = ladder.ions.get(i);
      own[ion.series.bond(ion.number, length)] += ion.expectedHeight > VISIBLE ? ion.evidence : 0;
    }
    for (int i = 0; i < ladder.count; i++) {
      LadderIon ion = ladder.ions.get(i);
      int bond = ion.series.bond(ion.number, length);
      double gain = residues[bond] - residues[bond - 1];
      if (Math.abs(gain) <= BondEvidence.SAME_MASS) {
        own[bond] = 0;
      } else if (ion.expectedHeight > VISIBLE && own[bond] < BEYOND_DOUBT) {
        double shift = ion.series.type.holdsNTerminus() ? gain : -gain;
        swapped[bond] += ladder.evidenceIfMoved(ion, shift);
        control[bond] += ladder.evidenceIfMoved(ion, -shift);
      }
    }
    float byChance = 0;
    int worst = 0;
    for (int bond = 1; bond < length; bond++) {
      worst = swapped[bond] - own[bond] > swapped[worst] - own[worst] ? bond : worst;
      byChance = max(byChance, control[bond] - own[bond]);
    }
    into.orderByChance = sqrt(byChance);
    into.set(Subscore.HOMOLOGUE_ORDER, sqrt(swapped[worst] - own[worst]));
    into.set(Subscore.HOMOLOGUE_SWAPPED, swapped[worst]);
  }

  /** By how much the peptide fits better with this mass on one of these residues; 0 if not. */
  private float rivalLead(Assay assay, LadderIons ladder, String letters, double mass) {
    String sequence = assay.peptide().sequence();
    if (sequence.indexOf(letters.charAt(0)) < 0 && sequence.indexOf(letters.charAt(1)) < 0) {
      return 0;
    }
    float[] leads = new float[sequence.length()];
    for (int i = 0; i < ladder.count; i++) {
      LadderIon ion = ladder.ions.get(i);
      if (ion.expectedHeight > VISIBLE) {
        float lead = ladder.evidenceIfMoved(ion, mass) - ion.evidence;
        int first = ion.series.type.holdsNTerminus() ? 0 : leads.length - ion.number;
        for (int held = first; held < first + ion.number; held++) {
          leads[held] += lead;
        }
      }
    }
    float best = Float.NEGATIVE_INFINITY;
    for (int at = 0; at < leads.length; at++) {
      best = letters.indexOf(sequence.charAt(at)) < 0 ? best : max(best, leads[at]);
    }
    double rivalMz = assay.mz() + mass / Math.max(1, assay.charge());
    return max(0, best + precursorEvidence(rivalMz) - precursorEvidence(assay.mz()));
  }

  private float precursorEvidence(double mz) {
    if (survey == null) {
      return 0;
    }
    survey.look(mz, precursor);
    return precursor.evidence(1);
  }
}
