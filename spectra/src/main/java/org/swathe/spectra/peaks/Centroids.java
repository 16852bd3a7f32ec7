package org.swathe.spectra.peaks;

import org.swathe.spectra.Peaks;

/**
 * Centroids a profile spectrum. A peak runs from valley to valley of the lightly smoothed profile.
 * Its intensity is the sum of its points, and its m/z their mean, weighted by their height above
 * the peak's foot.
 */
public final class Centroids {
  /** The coarsest ion trap profiles have three points to the m/z unit. */
  private static final float MAX_STEP_MZ = 0.35f;

  /** A step this many times the smallest nearby spans points that were left out as zeros. */
  private static final float GAP_STEPS = 1.6f;

  private static final int NEARBY_STEPS = 4;

  /** Among centroids, about one step in twenty equals the one before it by chance. */
  private static final double MIN_EVEN_SHARE = 0.15;

  /** A dip parts two peaks if it falls below this share of both; a shallower one is noise. */
  private static final float VALLEY_SHARE = 0.8f;

  /** Points below this share of the apex hold more of the neighbours than of the peak. */
  private static final float FOOT_SHARE = 0.2f;

  private final float[] mz;
  private final float[] intensity;
  private final PeakBuffer centroids = new PeakBuffer(false);

  private Centroids(Peaks profile) {
    mz = profile.mz();
    intensity = profile.intensity();
  }

  /**
   * The centroids of sorted points. Converters often call centroids a profile, so points that are
   * not evenly spaced, or that have a mobility or a window each, are returned as they are.
   */
  public static Peaks of(Peaks profile) {
    if (profile.mobility() != null || profile.windows() != null || !isEvenlySampled(profile.mz())) {
      return profile;
    }
    return new Centroids(profile).find();
  }

  private static boolean isEvenlySampled(float[] mz) {
    int even = 0;
    for (int i = 2; i < mz.length; i++) {
      float step = mz[i] - mz[i - 1];
      float before = mz[i - 1] - mz[i - 2];
      if (step < MAX_STEP_MZ && Math.abs(step - before) <= 0.1f * step + Math.ulp(mz[i])) {
        even++;
      }
    }
    return even > MIN_EVEN_SHARE * mz.length;
  }

  private Peaks find() {
    for (int from = 0; from < mz.length; from++) {
      if (intensity[from] > 0) {
        int to = from + 1;
        while (to < mz.length && intensity[to] > 0 && !followsGap(to)) {
          to++;
        }
        splitAtValleys(from, to);
        from = to - 1;
      }
    }
    return centroids.toPeaks();
  }

  private boolean followsGap(int point) {
    float smallest = MAX_STEP_MZ;
    int last = Math.min(mz.length - 1, point + NEARBY_STEPS);
    for (int i = Math.max(1, point - NEARBY_STEPS); i <= last; i++) {
      float step = mz[i] - mz[i - 1];
      if (step > 0 && step < smallest) {
        smallest = step;
      }
    }
    return mz[point] - mz[point - 1] > GAP_STEPS * smallest + Math.ulp(mz[point]);
  }

  private void splitAtValleys(int from, int to) {
    int start = from;
    int valley = from;
    float apexHeight = 0;
    float valleyHeight = 0;
    for (int i = from; i < to; i++) {
      float before = i > from ? intensity[i - 1] : 0;
      float after = i + 1 < to ? intensity[i + 1] : 0;
      float height = before + 4 * intensity[i] + after;
      boolean parted = valleyHeight < VALLEY_SHARE * Math.min(apexHeight, height);
      if (parted) {
        addCentroid(start, valley);
        start = valley;
      }
      if (parted || height > apexHeight) {
        apexHeight = height;
        valleyHeight = height;
      } else if (height < valleyHeight) {
        valley = i;
        valleyHeight = height;
      }
    }
    addCentroid(start, to);
  }

  private void addCentroid(int from, int to) {
    float apex = 0;
    float sum = 0;
    for (int i = from; i < to; i++) {
      apex = Math.max(apex, intensity[i]);
      sum += intensity[i];
    }
    double weights = 0;
    double moment = 0;
    for (int i = from; i < to; i++) {
      double weight = Math.max(0, intensity[i] - FOOT_SHARE * apex);
      weights += weight;
      moment += weight * mz[i];
    }
    if (weights > 0) {
      centroids.add((float) (moment / weights), sum, 0);
    }
  }
}
