package org.swathe.dbsearch.search;

import java.util.Arrays;
import org.swathe.engine.model.MassModel;
import org.swathe.umpire.PseudoSpectrum;

/** A spectrum's strongest peaks, calibrated, each with the chance of meeting its like at random. */
final class PeakList {
  /** A peptide explains a few dozen peaks at most; below these, matches are mostly chance. */
  private static final int MAX_PEAKS = 250;

  /** Peak density is judged within this many thomson to either side. */
  private static final float NEIGHBOURHOOD = 100;

  /**
   * Peptide fragments crowd into about this share of each thomson, because of their mass defect.
   */
  private static final float OCCUPIED_SHARE = 0.3f;

  final float[] mz;
  final float[] intensity;
  final float[] halfWidth;

  /** The probability that an unrelated ion matches a peak at least as strong as this one. */
  final float[] chance;

  /** The peak's place by intensity within its neighbourhood, from 1. */
  final int[] localRank;

  final float totalIntensity;

  PeakList(PseudoSpectrum spectrum, MassModel accuracy) {
    float[] all = spectrum.intensity();
    float weakest = all.length > MAX_PEAKS ? weakestKept(all) : 0;
    int size = 0;
    for (float value : all) {
      size += value >= weakest && value > 0 ? 1 : 0;
    }
    mz = new float[size];
    intensity = new float[size];
    halfWidth = new float[size];
    chance = new float[size];
    localRank = new int[size];
    float total = 0;
    float driftPpm = accuracy.driftAt(spectrum.apexSeconds());
    for (int i = 0, kept = 0; kept < size; i++) {
      if (all[i] >= weakest && all[i] > 0) {
        float measured = spectrum.mz()[i];
        mz[kept] = measured - (accuracy.expected(measured, driftPpm) - measured);
        halfWidth[kept] = (float) accuracy.tolerance().halfWidth(measured);
        intensity[kept++] = all[i];
        total += all[i];
      }
    }
    totalIntensity = total;
    weighChances();
  }

  int size() {
    return mz.length;
  }

  /** The strongest peak within tolerance of an m/z, or -1. */
  int find(float target) {
    int at = Arrays.binarySearch(mz, target);
    at = at >= 0 ? at : -at - 1;
    int best = -1;
    for (int i = at; i < mz.length && mz[i] - target <= halfWidth[i]; i++) {
      best = best < 0 || intensity[i] > intensity[best] ? i : best;
    }
    for (int i = at - 1; i >= 0 && target - mz[i] <= halfWidth[i]; i--) {
      best = best < 0 || intensity[i] > intensity[best] ? i : best;
    }
    return best;
  }

  private static float weakestKept(float[] intensity) {
    float[] sorted = intensity.clone();
    Arrays.sort(sorted);
    return sorted[sorted.length - MAX_PEAKS];
  }

  private void weighChances() {
    int from = 0;
    int to = 0;
    for (int i = 0; i < mz.length; i++) {
      while (mz[from] < mz[i] - NEIGHBOURHOOD) {
        from++;
      }
      while (to < mz.length && mz[to] <= mz[i] + NEIGHBOURHOOD) {
        to++;
      }
      int stronger = 0;
      for (int j = from; j < to; j++) {
        stronger += intensity[j] >= intensity[i] ? 1 : 0;
      }
      localRank[i] = stronger;
      float reach = halfWidth[i] / Math.min(1, OCCUPIED_SHARE + 2 * halfWidth[i]);
      chance[i] = Math.min(1, (stronger + 1) * reach / NEIGHBOURHOOD);
    }
  }
}
