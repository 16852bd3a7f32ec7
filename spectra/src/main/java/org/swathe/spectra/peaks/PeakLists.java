package org.swathe.spectra.peaks;

import java.util.Arrays;
import java.util.List;
import org.swathe.spectra.Peaks;

/** Sorts, filters and merges peaks. Arguments are never changed, and may be returned. */
public final class PeakLists {
  /** One ion's centroids in successive scans mostly agree this well; resolved ions do not. */
  private static final float SAME_ION = 10e-6f;

  private PeakLists() {}

  /** In order of m/z, without points whose m/z is not a positive number. Ties keep their order. */
  public static Peaks sorted(Peaks peaks) {
    float[] mz = peaks.mz();
    if (isSorted(mz)) {
      return peaks;
    }
    return peaks.select(wherePositive(mz, Order.of(mz)));
  }

  /** Without the points whose intensity is not a positive number. */
  public static Peaks positive(Peaks peaks) {
    float[] intensity = peaks.intensity();
    if (allPositive(intensity)) {
      return peaks;
    }
    int[] places = new int[intensity.length];
    Arrays.setAll(places, i -> i);
    return peaks.select(wherePositive(intensity, places));
  }

  /** The peaks of several scans as one sorted scan. Without mobility, an ion becomes one peak. */
  public static Peaks merged(List<Peaks> scans) {
    if (scans.size() == 1) {
      return scans.get(0);
    }
    boolean withMobility = scans.stream().anyMatch(scan -> scan.mobility() != null);
    PeakBuffer all = new PeakBuffer(withMobility);
    for (Peaks scan : scans) {
      for (int i = 0; i < scan.size(); i++) {
        all.add(scan, i);
      }
    }
    Peaks sorted = sorted(all.toPeaks());
    return withMobility ? sorted : flattened(sorted);
  }

  /** Sorted, positive peaks without their mobility: those of one m/z are summed. */
  public static Peaks flattened(Peaks peaks) {
    return summed(peaks, 1 + SAME_ION);
  }

  /** As {@link #flattened}, for profiles: only the very same m/z is summed. */
  public static Peaks stacked(Peaks peaks) {
    return summed(peaks, 1 + 1e-7);
  }

  private static Peaks summed(Peaks peaks, double maxRatio) {
    float[] mz = peaks.mz();
    PeakBuffer flat = new PeakBuffer(false);
    for (int i = 0; i < mz.length; ) {
      double sum = 0;
      double moment = 0;
      do {
        sum += peaks.intensity()[i];
        moment += (double) peaks.intensity()[i] * mz[i];
        i++;
      } while (i < mz.length && mz[i] <= moment / sum * maxRatio);
      flat.add((float) (moment / sum), (float) Math.min(sum, Float.MAX_VALUE), 0);
    }
    return flat.toPeaks();
  }

  /** Overwrites the places. */
  private static int[] wherePositive(float[] values, int[] places) {
    int kept = 0;
    for (int place : places) {
      if (isPositive(values[place])) {
        places[kept++] = place;
      }
    }
    return kept == places.length ? places : Arrays.copyOf(places, kept);
  }

  private static boolean isSorted(float[] mz) {
    float previous = Float.MIN_VALUE;
    for (float value : mz) {
      if (!(value >= previous)) {
        return false;
      }
      previous = value;
    }
    return isPositive(previous);
  }

  private static boolean allPositive(float[] values) {
    for (float value : values) {
      if (!isPositive(value)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isPositive(float value) {
    return value > 0 && value <= Float.MAX_VALUE;
  }
}
