package org.swathe.dbsearch.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.swathe.chem.Tolerance;

/** The m/z values that better hits account for, where and when one hit elutes. */
final class TakenPeaks {
  private final Tolerance tolerance;
  private final List<float[]> explained = new ArrayList<>();

  TakenPeaks(Tolerance tolerance) {
    this.tolerance = tolerance;
  }

  void clear() {
    explained.clear();
  }

  void add(float[] risingMz) {
    explained.add(risingMz);
  }

  boolean contains(float mz) {
    float halfWidth = (float) tolerance.halfWidth(mz);
    for (int r = 0; r < explained.size(); r++) {
      float[] values = explained.get(r);
      int at = Arrays.binarySearch(values, mz - halfWidth);
      if (at >= 0 || (-at - 1 < values.length && values[-at - 1] <= mz + halfWidth)) {
        return true;
      }
    }
    return false;
  }
}
