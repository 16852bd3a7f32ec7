package org.swathe.engine.score;

import static org.swathe.engine.score.Approximate.log;
import static org.swathe.engine.score.Approximate.min;
import static org.swathe.engine.score.Approximate.square;

import org.swathe.chem.Masses;
import org.swathe.rtnorm.Curve;
import org.swathe.spectra.IsolationWindow;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragments;

/**
 * Whether the matched fragments are monoisotopic peaks: the next isotope should follow as far as
 * the window passed it, and a tall peak one step below marks the fragment as another ion's isotope.
 */
final class IsotopeScores {
  /** The second isotope's height over the first's, per dalton of an average peptide. */
  static final float SECOND_ISOTOPE_PER_DALTON = 5.4e-4f;

  /** Below these odds a fragment adds too little to be worth two more look-ups. */
  private static final float MIN_ODDS = 1;

  /** The natural isotopes' summed height, over the floor, from which their share is measured. */
  private static final float MEASURABLE = 6;

  /** By library fragment, its {@link #doubt} at the candidate last scored. */
  final float[] doubts = new float[LibraryIons.MAX_FRAGMENTS];

  private final Probe probe;
  private final IsolationWindow window;
  private final Curve transmission;
  private final IonMatch neighbour = new IonMatch();

  IsotopeScores(Probe probe, IsolationWindow window, Curve transmission) {
    this.window = window;
    this.transmission = transmission;
    this.probe = probe;
  }

  void score(Assay assay, LibraryIons ions, MatchedIons matched, Candidate into) {
    Fragments fragments = assay.fragments();
    double room = window.upperMz() - assay.mz() - Masses.ISOTOPE_STEP / Math.max(1, assay.charge());
    float passed = (float) transmission.at(room);
    float natural = 0;
    float seen = 0;
    float above = 0;
    float missing = 0;
    float below = 0;
    float clean = 0;
    for (int f = 0; f < ions.count; f++) {
      IonMatch match = ions.matches[f];
      doubts[f] = 0;
      if (match.odds >= MIN_ODDS) {
        int charge = Math.max(1, fragments.charge(f));
        float whole = match.height * match.mz * charge * SECOND_ISOTOPE_PER_DALTON;
        float expected = whole * passed;
        probe.look(fragments.mz(f) + Masses.ISOTOPE_STEP / charge, neighbour);
        natural += whole > 2 ? whole : 0;
        seen += whole > 2 ? min(2 * whole, neighbour.height) : 0;
        float evidence =
            neighbour.evidence(0.5f * min(1, passed + 0.1f) * neighbour.heightFit(expected));
        above += evidence;
        matched.add(neighbour, evidence * 0.5f);
        missing += square(min(0, log((neighbour.height + 1.5f) / (expected + 1.5f))));
        doubts[f] = doubt(match, charge);
        below += doubts[f] * match.evidence(1);
      }
      float evidence =
          log(match.oddsIfExpected(ions.scale * ions.shares[f], 1 - 0.95f * doubts[f]));
      clean += evidence;
      matched.add(match, evidence);
    }
    into.set(Subscore.ISOTOPE_ABOVE, above);
    into.set(Subscore.ISOTOPE_MISSING, Approximate.sqrt(missing));
    into.set(Subscore.ISOTOPE_BELOW, below);
    into.set(Subscore.ISOTOPE_ROOM, min(2, (float) room));
    into.isotopeShare = natural > MEASURABLE ? seen / natural : Float.NaN;
    into.set(Subscore.LIBRARY_EVIDENCE_CLEAN, clean);
  }

  /** From 0 to 1: how well a peak one isotope step below would explain this ion. */
  float doubt(IonMatch ion, int charge) {
    probe.look(ion.mz - Masses.ISOTOPE_STEP / charge, neighbour);
    float itsIsotope = neighbour.height * ion.mz * charge * SECOND_ISOTOPE_PER_DALTON;
    return min(1, 1.5f * itsIsotope / ion.height) * neighbour.odds / (neighbour.odds + 2);
  }
}
