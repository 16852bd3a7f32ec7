package org.swathe.engine.score;

import org.jspecify.annotations.Nullable;
import org.swathe.chem.FragmentLadder;
import org.swathe.chem.IonType;
import org.swathe.chem.Peptide.Site;
import org.swathe.spectra.IsolationWindow;
import org.swathe.traml.Assay;

/**
 * Asks a modified form for evidence of its own. It shares half its ions with the unmodified
 * peptide, so that one's peak looks like a match, and no decoy models this error.
 */
final class ModificationCheck {
  private static final float PRIOR = 0.3f;

  /** More than chance gives a series. */
  private static final float CONVINCING_RIVAL = 4;

  /** Enough for the form to stand beside a stronger rival, as a heavy label's does. */
  private static final float CONVINCING_OWN = 12;

  private final Probe probe;
  private final @Nullable Probe survey;
  private final IsolationWindow window;
  private final IonMatch ion = new IonMatch();

  /** Both probes must stand at the candidate whenever it is checked. */
  ModificationCheck(Probe probe, @Nullable Probe survey, IsolationWindow window) {
    this.survey = survey;
    this.probe = probe;
    this.window = window;
  }

  /** Whether the ions that hold some modification are seen much better without it. */
  boolean isUnmodifiedPeak(Assay assay, FragmentLadder ladder, float precursorEvidence) {
    for (int s = 0; s < assay.peptide().sites().size(); s++) {
      Site site = assay.peptide().sites().get(s);
      double delta = site.modification().massDelta();
      double rivalMz = assay.mz() - delta / Math.max(1, assay.charge());
      // Heavier isotopes let a precursor just below the window in.
      if (window.contains(rivalMz) || window.contains(rivalMz + 1)) {
        float rival = evidence(ladder, site.position(), -delta) + rivalPrecursor(rivalMz);
        if (rival > CONVINCING_RIVAL
            && evidence(ladder, site.position(), 0) + precursorEvidence
                < Math.min(CONVINCING_OWN, rival / 2)) {
          return true;
        }
      }
    }
    return false;
  }

  private float rivalPrecursor(double mz) {
    if (survey == null) {
      return 0;
    }
    survey.look(mz, ion);
    return ion.evidence(1);
  }

  private float evidence(FragmentLadder ladder, int position, double shift) {
    float sum = 0;
    for (int n = 2; n < ladder.length(); n++) {
      if (n > position) {
        sum += look(ladder.mz(IonType.B, n, 1) + shift);
      }
      if (n >= ladder.length() - position) {
        sum += look(ladder.mz(IonType.Y, n, 1) + shift);
        sum += 2 * n >= ladder.length() ? look(ladder.mz(IonType.Y, n, 2) + shift / 2) : 0;
      }
    }
    return sum;
  }

  private float look(double mz) {
    if (!probe.index().covers(mz)) {
      return 0;
    }
    probe.look(mz, ion);
    return ion.shape > 0.7f ? ion.evidence(PRIOR) : 0;
  }
}
