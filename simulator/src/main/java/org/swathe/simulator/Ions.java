package org.swathe.simulator;

import org.jspecify.annotations.Nullable;
import org.swathe.chem.Isotopes;
import org.swathe.chem.Masses;
import org.swathe.traml.Fragments;

/** The peaks that one eluting analyte gives in one kind of scan, as shares of its ions. */
record Ions(Elution elution, double[] mz, float[] share) {
  private static final int ISOTOPES = 5;
  private static final int FRAGMENT_ISOTOPES = 3;

  /** The share of a precursor that survives collision. */
  private static final float UNBROKEN = 0.04f;

  /** A survey is shorter than a fragment scan, as it admits every ion at once. */
  private static final float SURVEY_GAIN = 0.5f;

  /** Null if none of the analyte's isotope peaks gets through. */
  static @Nullable Ions of(Elution elution, PlannedScan event, long seed) {
    Analyte analyte = elution.analyte();
    int admitted = 0;
    for (int k = 0; k < ISOTOPES; k++) {
      admitted |= event.admits(analyte, isotopeMz(analyte.mz(), analyte.charge(), k)) ? 1 << k : 0;
    }
    if (admitted == 0) {
      return null;
    }
    boolean survey = event.window() == null;
    Fragments fragments = survey ? null : Fragmentation.of(analyte, seed);
    int size = ISOTOPES + (fragments == null ? 0 : FRAGMENT_ISOTOPES * fragments.size());
    Ions ions = new Ions(elution, new double[size], new float[size]);
    ions.setPrecursor(admitted, survey ? SURVEY_GAIN : UNBROKEN);
    if (fragments != null) {
      ions.setFragments(fragments, admitted);
    }
    double transmission = event.transmission(analyte);
    for (int i = 0; i < size; i++) {
      ions.share[i] *= (float) transmission;
    }
    return ions;
  }

  /** How many fragments have a recorded monoisotopic peak with at least this share. */
  int fragmentsAbove(double least) {
    int count = 0;
    for (int i = ISOTOPES; i < share.length; i += FRAGMENT_ISOTOPES) {
      count += share[i] >= least && Detector.records(mz[i]) ? 1 : 0;
    }
    return count;
  }

  private void setPrecursor(int admitted, float gain) {
    Analyte analyte = elution.analyte();
    float[] envelope = new float[ISOTOPES];
    Isotopes.envelope(analyte.peptide(), envelope);
    for (int k = 0; k < ISOTOPES; k++) {
      mz[k] = isotopeMz(analyte.mz(), analyte.charge(), k);
      share[k] = (admitted >> k & 1) * gain * envelope[k];
    }
  }

  /**
   * A fragment with i extra neutrons comes from the precursor with k when the rest of the molecule
   * has k − i. So a window's edge changes the isotope pattern of the fragments.
   */
  private void setFragments(Fragments fragments, int admitted) {
    double whole = Masses.neutral(elution.analyte().mz(), elution.analyte().charge());
    float[] own = new float[FRAGMENT_ISOTOPES];
    float[] rest = new float[ISOTOPES];
    int next = ISOTOPES;
    for (int f = 0; f < fragments.size(); f++) {
      double mass = Masses.neutral(fragments.mz(f), fragments.charge(f));
      Isotopes.envelope(mass, own);
      Isotopes.envelope(whole - mass, rest);
      for (int i = 0; i < FRAGMENT_ISOTOPES; i++, next++) {
        mz[next] = isotopeMz(fragments.mz(f), fragments.charge(f), i);
        for (int k = i; k < ISOTOPES; k++) {
          share[next] += (admitted >> k & 1) * fragments.intensity(f) * own[i] * rest[k - i];
        }
      }
    }
  }

  private static double isotopeMz(double mz, int charge, int neutrons) {
    return mz + neutrons * Masses.ISOTOPE_STEP / charge;
  }
}
