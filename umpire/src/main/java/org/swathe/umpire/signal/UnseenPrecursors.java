package org.swathe.umpire.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.swathe.spectra.IsolationWindow;
import org.swathe.umpire.PseudoSpectrum.Tier;
import org.swathe.umpire.signal.SignalSettings.Range;

/**
 * Infers precursors from fragments alone, which DIA-Umpire does not: survey scans miss ions that
 * the cleaner fragment scans still show. The tallest free fragment gathers those that follow it
 * closely, and together they stand for a precursor anywhere in the window.
 */
final class UnseenPrecursors {
  /** Close enough that peptides a third of a peak width apart stay apart. */
  private static final double MIN_CORRELATION = 0.9;

  /** A search over a whole window is slow, and fewer fragments rarely single out a peptide. */
  private static final int MIN_FRAGMENTS = 5;

  /** Fewer points give no curve to follow. */
  private static final int MIN_SEED_POINTS = 3;

  /** A few tall fragments give the curve; more only add noise. */
  private static final int MAX_CURVE_FRAGMENTS = 4;

  private UnseenPrecursors() {}

  static List<PrecursorFeature> infer(
      ElutionPeaks peaks, byte[] charges, IsolationWindow window, Range apexSeconds) {
    boolean[] free = new boolean[peaks.size()];
    for (int peak = 0; peak < free.length; peak++) {
      // Single points all have the same shape, so they would always seem to agree.
      free[peak] = charges[peak] != FragmentIsotopes.DISCARDED && peaks.length[peak] > 1;
    }
    long[] byHeight =
        IntStream.range(0, free.length)
            .filter(peak -> free[peak] && peaks.length[peak] >= MIN_SEED_POINTS)
            .mapToLong(peak -> SortKeys.of(peaks.height[peak], peak))
            .sorted()
            .toArray();
    List<PrecursorFeature> found = new ArrayList<>();
    float[] curve = new float[peaks.axis.scans()];
    double halfWidth = (window.upperMz() - window.lowerMz()) / 2;
    for (int k = byHeight.length - 1; k >= 0; k--) {
      int seed = SortKeys.index(byHeight[k]);
      if (!free[seed] || !apexSeconds.contains(peaks.apexSeconds(seed))) {
        continue;
      }
      int[] followers = followers(peaks, seed, free, curve);
      if (followers.length >= MIN_FRAGMENTS) {
        Arrays.stream(followers).forEach(peak -> free[peak] = false);
        int[] tallest = Arrays.copyOf(followers, Math.min(MAX_CURVE_FRAGMENTS, followers.length));
        IonElution elution = new IonElution(peaks, tallest);
        found.add(
            new PrecursorFeature(window.centreMz(), halfWidth, 0, Tier.Q4, elution, 0, Float.NaN));
      }
    }
    return found;
  }

  /** The free peaks that follow the seed, itself among them, the tallest first. */
  private static int[] followers(ElutionPeaks peaks, int seed, boolean[] free, float[] curve) {
    Profile profile = new Profile(new IonElution(peaks, seed), peaks);
    double reach = Math.max(0.5, peaks.widthScans / 4);
    float apex = peaks.apex[seed];
    long[] byHeight =
        IntStream.range(
                peaks.firstOfScan(peaks.axis.scan(apex - reach)),
                peaks.firstOfScan(peaks.axis.scan(apex + reach) + 1))
            .filter(
                peak ->
                    free[peak]
                        && Math.abs(peaks.apex[peak] - apex) <= reach
                        && profile.correlation(peaks, peak, curve) >= MIN_CORRELATION)
            .mapToLong(peak -> SortKeys.of(peaks.height[peak], peak))
            .sorted()
            .toArray();
    int[] followers = new int[byHeight.length];
    Arrays.setAll(followers, i -> SortKeys.index(byHeight[byHeight.length - 1 - i]));
    return followers;
  }
}
