package org.swathe.umpire.signal;

import java.util.Arrays;

/**
 * A precursor and the fragment peaks that elute with it, by rising m/z. It holds on to its whole
 * window's peaks, so take what is needed from it and let it go.
 */
public final class FragmentGroup {
  private static final int RANK_STEPS = 512;

  private final PrecursorFeature precursor;
  private final ElutionPeaks peaks;
  private final byte[] charges;
  private int[] members = new int[0];
  private float[] correlations = new float[0];
  private int size;

  FragmentGroup(PrecursorFeature precursor, ElutionPeaks peaks, byte[] charges) {
    this.precursor = precursor;
    this.peaks = peaks;
    this.charges = charges;
  }

  public PrecursorFeature precursor() {
    return precursor;
  }

  public int size() {
    return size;
  }

  /** As measured, at the fragment's own charge. */
  public float mz(int i) {
    return peaks.mz[members[i]];
  }

  public float height(int i) {
    return peaks.height[members[i]];
  }

  /** In intensity times seconds. */
  public float area(int i) {
    return peaks.area(members[i]);
  }

  /** The Pearson correlation of the fragment's curve with the precursor's. */
  public float correlation(int i) {
    return correlations[i];
  }

  /** How much later than the precursor's the fragment's apex is. */
  public double apexDeltaSeconds(int i) {
    return peaks.apexSeconds(members[i]) - precursor.apexSeconds();
  }

  /** The fragment nearest {@code mz}, or -1 if none is within {@code halfWidth}. */
  public int nearest(double mz, double halfWidth) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (mz(middle) < mz) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    int nearest = low == size || (low > 0 && mz - mz(low - 1) < mz(low) - mz) ? low - 1 : low;
    return nearest >= 0 && Math.abs(mz(nearest) - mz) <= halfWidth ? nearest : -1;
  }

  /** 0 if unknown. */
  int charge(int i) {
    return charges[members[i]];
  }

  void add(int peak, float correlation) {
    if (size == members.length) {
      members = Arrays.copyOf(members, Math.max(512, 2 * size));
      correlations = Arrays.copyOf(correlations, members.length);
    }
    members[size] = peak;
    correlations[size] = correlation;
    size++;
  }

  /** Keeps the {@code count} fragments that correlate best, and puts them in order of m/z. */
  void finish(int count) {
    // Counting finds the cut several times faster than sorting, and ranks finely enough.
    int[] quota = new int[RANK_STEPS + 1];
    for (int i = 0; i < size; i++) {
      quota[(int) (correlations[i] * RANK_STEPS)]++;
    }
    for (int step = RANK_STEPS, left = count; step >= 0; left -= quota[step--]) {
      quota[step] = Math.min(quota[step], left);
    }
    long[] keys = new long[Math.min(size, count)];
    for (int i = 0, kept = 0; kept < keys.length; i++) {
      if (quota[(int) (correlations[i] * RANK_STEPS)]-- > 0) {
        keys[kept++] = SortKeys.of(mz(i), i);
      }
    }
    Arrays.sort(keys);
    members = SortKeys.arrange(members, keys);
    correlations = SortKeys.arrange(correlations, keys);
    size = keys.length;
  }
}
