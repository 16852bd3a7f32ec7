package org.swathe.engine.score;

import static org.swathe.engine.score.Approximate.log;
import static org.swathe.engine.score.Approximate.min;
import static org.swathe.engine.score.Approximate.square;

import org.swathe.chem.Masses;
import org.swathe.traml.Fragments;

/**
 * Whether the matched fragments are monoisotopic peaks: the next isotope should follow at its
 * natural height, and a tall peak one step below marks the fragment as another ion's isotope.
 */
final class IsotopeScores {
  /** The second isotope's height over the first's, per dalton of an average peptide. */
  static final float SECOND_ISOTOPE_PER_DALTON = 5.4e-4f;

  /** Below these odds a fragment adds too little to be worth two more look-ups. */
  private static final float MIN_ODDS = 1;

  private final Probe probe;
  private final IonMatch neighbour = new IonMatch();

  IsotopeScores(Probe probe) {
    this.probe = probe;
  }

  void score(Fragments fragments, LibraryIons ions, MatchedIons matched, Candidate into) {
    float above = 0;
    float missing = 0;
    float below = 0;
    float clean = 0;
    for (int f = 0; f < ions.count; f++) {
      IonMatch match = ions.matches[f];
      float trust = 1;
      if (match.odds >= MIN_ODDS) {
        int charge = Math.max(1, fragments.charge(f));
        float expected = match.height * match.mz * charge * SECOND_ISOTOPE_PER_DALTON;
        probe.look(fragments.mz(f) + Masses.ISOTOPE_STEP / charge, neighbour);
        float evidence = neighbour.evidence(0.5f * neighbour.heightFit(expected));
        above += evidence;
        matched.add(neighbour, evidence * 0.5f);
        missing += square(min(0, log((neighbour.height + 1.5f) / (expected + 1.5f))));
        float doubt = doubt(match, charge);
        below += doubt * match.evidence(1);
        trust = 1 - 0.95f * doubt;
      }
      float evidence = log(match.oddsIfExpected(ions.scale * ions.shares[f], trust));
      clean += evidence;
      matched.add(match, evidence);
    }
    into.set(Subscore.ISOTOPE_ABOVE, above);
    into.set(Subscore.ISOTOPE_MISSING, Approximate.sqrt(missing));
    into.set(Subscore.ISOTOPE_BELOW, below);
    into.set(Subscore.LIBRARY_EVIDENCE_CLEAN, clean);
  }

  /** From 0 to 1: how well a peak one isotope step below would explain this ion. */
  float doubt(IonMatch ion, int charge) {
    probe.look(ion.mz - Masses.ISOTOPE_STEP / charge, neighbour);
    float itsIsotope = neighbour.height * ion.mz * charge * SECOND_ISOTOPE_PER_DALTON;
    return min(1, 1.5f * itsIsotope / ion.height) * neighbour.odds / (neighbour.odds + 2);
  }
}
