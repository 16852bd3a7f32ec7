package org.swathe.engine.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;

/** Stable orderings of candidates. Sorting packed keys reads each candidate only once. */
public final class Candidates {
  private Candidates() {}

  /** By falling start score. */
  public static List<Candidate> bestFirst(List<Candidate> candidates) {
    return sorted(candidates, c -> Math.round(-1000 * c.get(Subscore.START)));
  }

  static List<Candidate> byAssay(List<Candidate> candidates) {
    return sorted(candidates, Candidate::assay);
  }

  private static List<Candidate> sorted(List<Candidate> candidates, ToIntFunction<Candidate> key) {
    long[] keys = new long[candidates.size()];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = (long) key.applyAsInt(candidates.get(i)) << 32 | i;
    }
    Arrays.sort(keys);
    List<Candidate> sorted = new ArrayList<>(keys.length);
    for (long packed : keys) {
      sorted.add(candidates.get((int) packed));
    }
    return sorted;
  }
}
