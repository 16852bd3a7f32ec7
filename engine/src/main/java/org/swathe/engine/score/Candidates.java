package org.swathe.engine.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;

/** Stable orderings of candidates. Sorting packed keys reads each candidate only once. */
public final class Candidates {
  /** Up to this many targets and decoys, every candidate is kept. */
  private static final int LARGE_LIBRARY = 2_000_000;

  /** Several for each precursor that the deepest runs identify, and a third of a gigabyte. */
  private static final long MOST_KEPT = 330_000;

  private Candidates() {}

  /**
   * Those of one window that are worth classifying. Nearly all peaks of a very large library are
   * chance, and would fill the heap. The cut treats targets and decoys alike, so the FDR holds.
   */
  static List<Candidate> worthKeeping(
      List<Candidate> found, int inWindow, int inLibrary, float likelyScore) {
    if (inLibrary <= LARGE_LIBRARY) {
      return found;
    }
    long likely = found.stream().filter(c -> c.get(Subscore.START) >= likelyScore).count();
    long kept = Math.max(likely, MOST_KEPT * inWindow / inLibrary);
    return bestFirst(found).stream().limit(kept).toList();
  }

  /** By falling main score. */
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
