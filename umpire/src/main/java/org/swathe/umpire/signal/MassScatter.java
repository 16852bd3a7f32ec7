package org.swathe.umpire.signal;

import java.util.List;
import org.swathe.chem.Tolerance;
import org.swathe.spectra.ScanSeries;

/**
 * Measures how far an ion's m/z moves from one scan to the next, with no identification. Each peak
 * is paired with the nearest in the next scan. Chance pairs are counted by doing the same at a
 * shifted m/z, and the excess over them is the scatter of real ions.
 */
final class MassScatter {
  /** For runs with too little signal to measure; DIA-Umpire's own default. */
  private static final Tolerance UNMEASURED = Tolerance.ppm(30);

  /** Keeps a peptide-like fractional mass, but is no isotope step and no common loss. */
  private static final double CHANCE_SHIFT_MZ = 7.0035;

  /** Distances are counted in bins 5% apart, from 1 ppm to about 2,000. */
  private static final double LOG_STEP = Math.log(1.05);

  private static final int BINS = 156;
  private static final int SCAN_PAIRS = 60;
  private static final int MIN_EXCESS = 50;

  /** The tail is lost among chance pairs, so it is inferred: 2.6 over 1.64 standard deviations. */
  private static final double MEASURED_SHARE = 0.9;

  private static final double TO_TAIL = 1.6;

  private MassScatter() {}

  /** The tolerance within which nearly all ions of these series are found again. */
  static Tolerance measure(List<ScanSeries> sample) {
    int[] real = new int[BINS];
    int[] chance = new int[BINS];
    long peaks = 0;
    for (ScanSeries series : sample) {
      int stride = Math.max(1, series.size() / SCAN_PAIRS);
      for (int scan = 0; scan + 1 < series.size(); scan += stride) {
        count(series.mz()[scan], series.mz()[scan + 1], 0, real);
        count(series.mz()[scan], series.mz()[scan + 1], CHANCE_SHIFT_MZ, chance);
        peaks += series.mz()[scan].length;
      }
    }
    double[] excess = new double[BINS];
    double most = 0;
    long realWithin = 0;
    long chanceWithin = 0;
    // Beyond where half of all peaks pair by chance, the correction is mostly noise.
    for (int bin = 0; bin < BINS && 2 * chanceWithin < peaks; bin++) {
      realWithin += real[bin];
      chanceWithin += chance[bin];
      excess[bin] = (realWithin - chanceWithin) / Math.max(0.5, 1 - (double) chanceWithin / peaks);
      most = Math.max(most, (double) (realWithin - chanceWithin));
    }
    if (most < MIN_EXCESS) {
      return UNMEASURED;
    }
    int bin = 0;
    while (excess[bin] < MEASURED_SHARE * most) {
      bin++;
    }
    return Tolerance.ppm(Math.ceil(TO_TAIL * Math.exp(bin * LOG_STEP)));
  }

  private static void count(float[] scan, float[] next, double shift, int[] histogram) {
    int nearest = 0;
    for (int peak = 0; peak < scan.length && next.length > 0; peak++) {
      double mz = scan[peak] + shift;
      while (nearest + 1 < next.length && next[nearest + 1] - mz <= mz - next[nearest]) {
        nearest++;
      }
      double ppm = 1e6 * Math.abs(next[nearest] - mz) / mz;
      int bin = (int) Math.ceil(Math.log(Math.max(1, ppm)) / LOG_STEP);
      if (bin < BINS) {
        histogram[bin]++;
      }
    }
  }
}
