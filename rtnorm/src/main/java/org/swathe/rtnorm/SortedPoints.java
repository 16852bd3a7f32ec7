package org.swathe.rtnorm;

import java.util.Arrays;
import org.swathe.base.Sorted;

/** The points of a fit, in ascending order of x. */
record SortedPoints(double[] x, double[] y) {
  /** Sorts copies; points of equal x keep their order. */
  static SortedPoints sorted(double[] x, double[] y) {
    requirePairs(x, y);
    double[] sortedX = x.clone();
    Arrays.sort(sortedX);
    double[] sortedY = new double[y.length];
    int[] tiesPlaced = new int[x.length];
    for (int i = 0; i < x.length; i++) {
      int first = Sorted.countBelow(sortedX, x[i]);
      sortedY[first + tiesPlaced[first]++] = y[i];
    }
    return new SortedPoints(sortedX, sortedY);
  }

  static void requirePairs(double[] x, double[] y) {
    if (x.length == 0 || x.length != y.length) {
      throw new IllegalArgumentException(
          "A fit needs one or more pairs, not " + x.length + " x and " + y.length + " y");
    }
  }

  int size() {
    return x.length;
  }

  SortedPoints range(int from, int to) {
    return new SortedPoints(Arrays.copyOfRange(x, from, to), Arrays.copyOfRange(y, from, to));
  }
}
