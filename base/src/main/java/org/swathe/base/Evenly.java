package org.swathe.base;

import java.util.List;
import java.util.stream.IntStream;

/** Samples that are spread evenly over a list, in its order. */
public final class Evenly {
  private Evenly() {}

  /** At most {@code most} of the places from 0 to below {@code size}. */
  public static IntStream places(int size, int most) {
    int count = Math.min(size, most);
    return IntStream.range(0, count).map(i -> (int) ((long) i * size / count));
  }

  public static <T> List<T> take(List<T> all, int most) {
    return places(all.size(), most).mapToObj(all::get).toList();
  }
}
