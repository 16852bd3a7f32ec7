package org.swathe.base;

/** Look-ups in ascending arrays that may hold ties, among which the JDK's search picks any. */
public final class Sorted {
  private Sorted() {}

  /** How many values are below {@code key}, which is the index of the first that is not. */
  public static int countBelow(double[] sorted, double key) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < key) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
