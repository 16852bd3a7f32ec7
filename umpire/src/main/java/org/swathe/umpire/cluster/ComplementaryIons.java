package org.swathe.umpire.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.swathe.chem.Masses;
import org.swathe.spectra.IsolationWindow;
import org.swathe.spectra.Peaks;
import org.swathe.umpire.signal.SortKeys;

/**
 * Estimates a precursor from its fragments. Singly charged b and y ions of one bond add up to M +
 * 2H, so the sum that many pairs of tall peaks share gives the neutral mass M.
 */
final class ComplementaryIons {
  private static final int TALLEST = 40;
  private static final int MIN_CHARGE = 2;
  private static final int MAX_CHARGE = 3;

  /** Among the tallest peaks of a mixed spectrum, up to three pairs share a sum by chance. */
  private static final int MIN_PAIRS = 4;

  /** A precursor, and the summed intensity of the pairs that speak for it. */
  record Estimate(double mz, int charge, double support) {}

  /** Two fragments: the mass that they imply, and the weaker one's intensity. */
  private record Pair(double mass, double intensity) {}

  private ComplementaryIons() {}

  /**
   * The best-supported precursor within the window, if any is convincing.
   *
   * @param halfWidthDaltons how far a pair's sum may lie from the true one
   */
  static Optional<Estimate> estimate(
      Peaks spectrum, IsolationWindow window, double halfWidthDaltons) {
    Peaks tallest = tallest(spectrum);
    Estimate best = null;
    for (int charge = MIN_CHARGE; charge <= MAX_CHARGE; charge++) {
      List<Pair> pairs =
          pairs(
              tallest,
              Masses.neutral(window.lowerMz(), charge),
              Masses.neutral(window.upperMz(), charge));
      for (int from = 0, to = 0; from < pairs.size(); from++) {
        double heaviest = pairs.get(from).mass() + 2 * halfWidthDaltons;
        while (to < pairs.size() && pairs.get(to).mass() <= heaviest) {
          to++;
        }
        List<Pair> agreeing = pairs.subList(from, to);
        double support = agreeing.stream().mapToDouble(Pair::intensity).sum();
        if (agreeing.size() >= MIN_PAIRS && support > (best == null ? 0 : best.support())) {
          double mass =
              agreeing.stream().mapToDouble(p -> p.mass() * p.intensity()).sum() / support;
          best = new Estimate(Masses.mz(mass, charge), charge, support);
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Without peaks just above a taller one: pairs of isotopes would vote for a mass too high. */
  private static Peaks tallest(Peaks spectrum) {
    float[] mz = spectrum.mz();
    float[] intensity = spectrum.intensity();
    long[] keys = new long[mz.length];
    int size = 0;
    for (int i = 0; i < mz.length; i++) {
      boolean isotope = false;
      for (int j = i - 1; j >= 0 && mz[i] - mz[j] < 1.2 * Masses.ISOTOPE_STEP; j--) {
        isotope |= intensity[j] > intensity[i];
      }
      if (!isotope) {
        keys[size++] = SortKeys.of(intensity[i], i);
      }
    }
    Arrays.sort(keys, 0, size);
    long[] kept = Arrays.copyOfRange(keys, Math.max(0, size - TALLEST), size);
    return new Peaks(SortKeys.arrange(mz, kept), SortKeys.arrange(intensity, kept));
  }

  /** The pairs whose mass lies in a range, by rising mass. */
  private static List<Pair> pairs(Peaks peaks, double lightest, double heaviest) {
    List<Pair> pairs = new ArrayList<>();
    for (int a = 0; a < peaks.size(); a++) {
      for (int b = 0; b < a; b++) {
        double mass = (double) peaks.mz()[a] + peaks.mz()[b] - 2 * Masses.PROTON;
        if (mass >= lightest && mass <= heaviest) {
          pairs.add(new Pair(mass, Math.min(peaks.intensity()[a], peaks.intensity()[b])));
        }
      }
    }
    pairs.sort(Comparator.comparingDouble(Pair::mass));
    return pairs;
  }
}
