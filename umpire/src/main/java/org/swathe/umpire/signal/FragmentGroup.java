package org.swathe.umpire.signal;

import java.util.Arrays;

/**
 * A precursor and the fragment peaks that elute with it, by rising m/z. It holds on to its whole
 * window's peaks, so take what is needed from it and let it go.
 */
public final class FragmentGroup {
  private final PrecursorFeature precursor;
  private final ElutionPeaks peaks;
  private final byte[] charges;
  private int[] members = new int[64];
  private float[] correlations = new float[64];
  private float[] rivals = new float[64];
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

  /** The fragment's highest correlation with any precursor. */
  float bestCorrelation(int i) {
    return rivals[i];
  }

  void add(int peak, float correlation, float bestCorrelation) {
    if (size == members.length) {
      members = Arrays.copyOf(members, 2 * size + 1);
      correlations = Arrays.copyOf(correlations, members.length);
      rivals = Arrays.copyOf(rivals, members.length);
    }
    members[size] = peak;
    correlations[size] = correlation;
    rivals[size++] = bestCorrelation;
  }

  /** Keeps the {@code count} fragments that correlate best, and puts them in order of m/z. */
  void finish(int count) {
    long[] keys = new long[size];
    for (int i = 0; i < size; i++) {
      keys[i] = SortKeys.of(correlations[i], i);
    }
    if (size > count) {
      Arrays.sort(keys);
      keys = Arrays.copyOfRange(keys, size - count, size);
    }
    for (int k = 0; k < keys.length; k++) {
      int i = SortKeys.index(keys[k]);
      keys[k] = SortKeys.of(mz(i), i);
    }
    Arrays.sort(keys);
    members = SortKeys.arrange(members, keys);
    correlations = SortKeys.arrange(correlations, keys);
    rivals = SortKeys.arrange(rivals, keys);
    size = keys.length;
  }
}
