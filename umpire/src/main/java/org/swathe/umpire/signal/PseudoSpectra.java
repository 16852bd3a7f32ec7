package org.swathe.umpire.signal;

import java.util.Arrays;
import org.swathe.chem.Masses;
import org.swathe.chem.Tolerance;
import org.swathe.umpire.PseudoSpectrum;
import org.swathe.umpire.signal.SignalSettings.Grouping;

/** Turns a precursor-fragment group into a spectrum for a database search. */
final class PseudoSpectra {
  private PseudoSpectra() {}

  static PseudoSpectrum of(FragmentGroup group, Grouping settings, Tolerance tolerance) {
    PrecursorFeature precursor = group.precursor();
    long[] byMz = new long[group.size()];
    for (int i = 0; i < byMz.length; i++) {
      double mass = Masses.neutral(group.mz(i), Math.max(1, group.charge(i)));
      byMz[i] = SortKeys.of((float) Masses.mz(mass, 1), i);
    }
    Arrays.sort(byMz);
    float[] mz = new float[byMz.length];
    float[] intensity = new float[byMz.length];
    for (int k = 0; k < byMz.length; k++) {
      mz[k] = SortKeys.value(byMz[k]);
      intensity[k] = group.height(SortKeys.index(byMz[k]));
    }
    if (settings.boostComplementaryIons() && precursor.charge() > 0) {
      boostPairs(mz, intensity, Masses.neutral(precursor.mz(), precursor.charge()), tolerance);
    }
    for (int k = 0; k < byMz.length && settings.adjustIntensities(); k++) {
      float correlation = group.correlation(SortKeys.index(byMz[k]));
      intensity[k] *= correlation * correlation;
    }
    return new PseudoSpectrum(
        precursor.mz(),
        precursor.halfWidthMz(),
        precursor.charge(),
        precursor.apexSeconds(),
        precursor.tier(),
        precursor.inSurvey() ? precursor.elution().height() : 0,
        mz,
        intensity);
  }

  /** Raises the weaker of two fragments that add up to the precursor to the stronger's height. */
  static void boostPairs(float[] mz, float[] intensity, double mass, Tolerance tolerance) {
    double pairSum = mass + 2 * Masses.PROTON;
    double halfWidth = tolerance.halfWidth(pairSum);
    for (int low = 0, high = mz.length - 1; low < high; ) {
      double excess = (double) mz[low] + mz[high] - pairSum;
      if (Math.abs(excess) <= halfWidth) {
        intensity[low] = Math.max(intensity[low], intensity[high]);
        intensity[high] = intensity[low];
      }
      if (excess < 0) {
        low++;
      } else {
        high--;
      }
    }
  }
}
