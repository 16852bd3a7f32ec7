package org.swathe.spectra.peaks;

import java.util.Arrays;
import java.util.Objects;
import org.swathe.spectra.Peaks;

/**
 * Merges the pushes of a timsTOF frame, in which one ion is spread over tens of mobility scans and
 * a few TOF bins, into centroids.
 *
 * <p>The strongest free point is a seed. A box is moved from it to the mean of the free points
 * around it, and the points then inside become one centroid, with their summed intensity and their
 * weighted means of m/z, 1/K0 and window edges. Every point ends in exactly one centroid.
 */
public final class Pushes {
  /**
   * Half the box in m/z, over the root of the m/z: 3.5 TOF bins of 0.2 ns, or 19 ppm at m/z 900.
   * That is twice the scatter of single ions at a resolving power of 40,000.
   */
  private static final double HALF_WIDTH_PER_ROOT_MZ = 5.6e-4;

  /** Half the box in 1/K0: about an ion's full width at half height, at a ramp of 100 ms. */
  private static final float HALF_WIDTH_MOBILITY = 0.025f;

  /** More than a real frame has within half a box of m/z. It keeps the work linear. */
  private static final int MAX_NEIGHBOURS = 4096;

  private final Peaks points;
  private final float[] mz;
  private final float[] mobility;

  /** The intensity of each point, until it is in a centroid. */
  private final float[] free;

  private final Peaks centroids;
  private int count;

  private Pushes(Peaks points, float[] mobility) {
    this.points = points;
    this.mobility = mobility;
    mz = points.mz();
    free = points.intensity().clone();
    int size = mz.length;
    centroids =
        new Peaks(
            new float[size],
            new float[size],
            new float[size],
            points.windows() == null ? null : new Peaks.Windows(new float[size], new float[size]));
  }

  /** The sorted centroids of sorted, positive points. Those without mobility stay as they are. */
  public static Peaks merged(Peaks points) {
    float[] mobility = points.mobility();
    return mobility == null ? points : new Pushes(points, mobility).merge();
  }

  private Peaks merge() {
    int[] rising = Order.of(free);
    for (int rank = rising.length - 1; rank >= 0; rank--) {
      if (free[rising[rank]] > 0) {
        gather(rising[rank]);
      }
    }
    return centroids.select(Order.of(Arrays.copyOf(centroids.mz(), count)));
  }

  private void gather(int seed) {
    float halfWidth = (float) (HALF_WIDTH_PER_ROOT_MZ * Math.sqrt(mz[seed]));
    average(seed, mz[seed], mobility[seed], halfWidth, false);
    average(seed, centroids.mz()[count], centroidMobility()[count], halfWidth, true);
    count++;
  }

  /** Makes the next centroid of the seed and the free points in a box, and takes them if told. */
  private void average(int seed, float centreMz, float centreMobility, float half, boolean take) {
    int from = seed;
    int lowest = Math.max(0, seed - MAX_NEIGHBOURS);
    while (from > lowest && mz[from - 1] >= centreMz - half) {
      from--;
    }
    int end = Math.min(mz.length, seed + MAX_NEIGHBOURS);
    Peaks.Windows windows = take ? points.windows() : null;
    double sum = 0;
    double mzMoment = 0;
    double mobilityMoment = 0;
    double lowerMoment = 0;
    double upperMoment = 0;
    for (int i = from; i < end && (i <= seed || mz[i] <= centreMz + half); i++) {
      if (Math.abs(mobility[i] - centreMobility) <= HALF_WIDTH_MOBILITY || i == seed) {
        double weight = free[i];
        sum += weight;
        mzMoment += weight * mz[i];
        mobilityMoment += weight * mobility[i];
        if (windows != null) {
          lowerMoment += weight * windows.lowerMz()[i];
          upperMoment += weight * windows.upperMz()[i];
        }
        free[i] = take ? 0 : free[i];
      }
    }
    centroids.mz()[count] = (float) (mzMoment / sum);
    centroids.intensity()[count] = (float) Math.min(sum, Float.MAX_VALUE);
    centroidMobility()[count] = (float) (mobilityMoment / sum);
    Peaks.Windows merged = centroids.windows();
    if (merged != null) {
      // Each push of a fragment had the precursor in its window, and so has their mean.
      merged.lowerMz()[count] = (float) (lowerMoment / sum);
      merged.upperMz()[count] = (float) (upperMoment / sum);
    }
  }

  private float[] centroidMobility() {
    return Objects.requireNonNull(centroids.mobility());
  }
}
