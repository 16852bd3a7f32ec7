package org.swathe.umpire.signal;

import org.swathe.chem.Masses;
import org.swathe.umpire.signal.SignalSettings.Filters;

/**
 * Gives the fragment peaks of a window their charges, and sets aside heavy isotopes and masses that
 * no peptide has. It is done once for a window, not for each spectrum that shares the peak.
 */
final class FragmentIsotopes {
  /** In place of a charge: the peak is no monoisotopic peptide fragment. */
  static final byte DISCARDED = -1;

  /** In place of a charge: no second isotope was seen. */
  static final byte UNKNOWN = 0;

  private static final int MAX_CHARGE = 2;
  private static final int MAX_ISOTOPES = 4;

  /** Counting noise and uneven isolation make a weak isotope up to this much too tall. */
  private static final double EXCESS = 2;

  private FragmentIsotopes() {}

  /** Each peak's charge, {@link #UNKNOWN} or {@link #DISCARDED}. */
  static byte[] charges(ElutionPeaks peaks, Filters filters) {
    byte[] charges = new byte[peaks.size()];
    for (int peak = 0; peak < peaks.size(); peak++) {
      // A single point is too weak to have a visible isotope, and most peaks are such.
      if (peaks.length[peak] > 1 && charges[peak] != DISCARDED) {
        charges[peak] = claimIsotopes(peaks, peak, charges);
      }
    }
    for (int peak = 0; peak < peaks.size(); peak++) {
      if (charges[peak] != DISCARDED && !isPlausible(peaks.mz[peak], charges[peak], filters)) {
        charges[peak] = DISCARDED;
      }
    }
    return charges;
  }

  private static byte claimIsotopes(ElutionPeaks peaks, int peak, byte[] charges) {
    for (byte charge = MAX_CHARGE; charge >= 1; charge--) {
      double mass = Masses.neutral(peaks.mz[peak], charge);
      int isotope = 1;
      for (; isotope < MAX_ISOTOPES; isotope++) {
        int heavy = peaks.coeluting(peak, peaks.mz[peak] + isotope * Masses.ISOTOPE_STEP / charge);
        double expected = peaks.height[peak] * IsotopePattern.ratio(mass, isotope);
        if (heavy == ElutionPeaks.NONE
            || peaks.height[heavy] > EXCESS * expected + peaks.noise
            || (isotope == 1 && peaks.height[heavy] < expected / (EXCESS * EXCESS))) {
          break;
        }
        charges[heavy] = DISCARDED;
      }
      if (isotope > 1) {
        return charge;
      }
    }
    return UNKNOWN;
  }

  private static boolean isPlausible(float mz, int charge, Filters filters) {
    double margin = filters.fractionalMassMargin();
    return mz >= filters.minFragmentMz()
        && (FractionalMass.isPeptideLike(Masses.neutral(mz, Math.max(1, charge)), margin)
            || (charge == UNKNOWN && FractionalMass.isPeptideLike(Masses.neutral(mz, 2), margin)));
  }
}
