package org.swathe.assays.assembly;

import java.util.ArrayList;
import java.util.List;
import org.swathe.chem.IonType;
import org.swathe.chem.NeutralLoss;
import org.swathe.chem.Tolerance;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragment;
import org.swathe.traml.Fragments;

/** Works out from the sequence which ion each of an assay's peaks is. */
final class Annotator {
  /** Covers transitions rounded to two decimals or measured on a time-of-flight instrument. */
  private static final double TRANSITION_TOLERANCE_TH = 0.03;

  private static final Tolerance HIGH_RESOLUTION = Tolerance.ppm(30);
  private static final Tolerance ION_TRAP = Tolerance.thomson(0.5);

  /** The strongest peaks are mostly ions, so they tell the resolution. */
  private static final int TELLING_PEAKS = 20;

  private static final List<NeutralLoss> INTACT = List.of(NeutralLoss.NONE);
  private static final List<NeutralLoss> LOSSES =
      List.of(
          NeutralLoss.NONE, NeutralLoss.H3PO4, NeutralLoss.H2O, NeutralLoss.NH3, NeutralLoss.CH4OS);

  private Annotator() {}

  /** Keeps every m/z. An annotation that is missing, or that another ion fits better, is mended. */
  static Assay ofTransitions(Assay assay) {
    PossibleIons possible = new PossibleIons(assay);
    Fragments given = assay.fragments().distinct();
    boolean sound = true;
    for (int i = 0; i < given.size(); i++) {
      double mz = possible.mz(given.type(i), given.number(i), given.charge(i), given.loss(i));
      sound &= Math.abs(mz - given.mz(i)) < TRANSITION_TOLERANCE_TH;
    }
    if (sound) {
      return given.size() == assay.fragments().size() ? assay : assay.withFragments(given);
    }
    boolean trusted = possible.explainsPrecursor();
    List<Fragment> mended = new ArrayList<>();
    for (Fragment fragment : given) {
      mended.add(mend(fragment, possible, trusted));
    }
    return assay.withFragments(Fragments.of(mended));
  }

  private static Fragment mend(Fragment given, PossibleIons possible, boolean trusted) {
    Fragment named =
        possible.holds(given.type(), given.number())
            ? withCharge(given, possible)
            : Fragment.unannotated(given.mz(), given.intensity());
    if (named.type() != IonType.UNKNOWN
        && (!trusted || Math.abs(possible.mz(named) - given.mz()) < TRANSITION_TOLERANCE_TH)) {
      return named;
    }
    Fragment explained = possible.explain(given, TRANSITION_TOLERANCE_TH, LOSSES);
    return explained != null ? explained : named;
  }

  private static Fragment withCharge(Fragment f, PossibleIons possible) {
    if (f.charge() > 0) {
      return f;
    }
    long ratio = Math.round(possible.mz(f.type(), f.number(), 1, NeutralLoss.NONE) / f.mz());
    int charge = ratio >= 1 && ratio <= LibraryAssembler.MAX_CHARGE ? (int) ratio : 1;
    return new Fragment(f.mz(), f.intensity(), f.type(), f.number(), charge, f.loss());
  }

  /**
   * Keeps the strongest peak of each ion, at the ion's computed m/z, and drops the other peaks. If
   * the sequence does not account for the precursor, annotated peaks stay as they were measured.
   */
  static Assay ofSpectrum(Assay spectrum) {
    PossibleIons possible = new PossibleIons(spectrum);
    Fragments peaks = spectrum.fragments().distinct();
    // At half a thomson, losses would explain most noise.
    boolean lowResolution =
        explainedIntensity(peaks, possible, ION_TRAP)
            > 3 * explainedIntensity(peaks, possible, HIGH_RESOLUTION);
    Tolerance tolerance = lowResolution ? ION_TRAP : HIGH_RESOLUTION;
    List<Fragment> ions = new ArrayList<>();
    for (int i = 0; i < peaks.size() && peaks.intensity(i) > 0; i++) {
      Fragment peak = peaks.get(i);
      double width = tolerance.halfWidth(peak.mz());
      Fragment ion =
          Math.abs(possible.mz(peak) - peak.mz()) < width
              ? peak
              : possible.explain(peak, width, lowResolution ? INTACT : LOSSES);
      if (ion != null && LibraryAssembler.isMz(possible.mz(ion))) {
        ions.add(ion.at(possible.mz(ion)));
      } else if (!possible.explainsPrecursor() && possible.holds(peak.type(), peak.number())) {
        ions.add(peak);
      }
    }
    return spectrum.withFragments(Fragments.of(ions).distinct());
  }

  private static double explainedIntensity(
      Fragments peaks, PossibleIons possible, Tolerance tolerance) {
    double sum = 0;
    for (Fragment peak : peaks.subList(0, Math.min(peaks.size(), TELLING_PEAKS))) {
      if (possible.explain(peak, tolerance.halfWidth(peak.mz()), INTACT) != null) {
        sum += peak.intensity();
      }
    }
    return sum;
  }
}
