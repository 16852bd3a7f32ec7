package org.swathe.engine.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import org.swathe.decoys.SearchLibrary;

/** Stable orderings of candidates. Sorting packed keys reads each candidate only once. */
public final class Candidates {
  /** Up to this many targets and decoys, every candidate is kept. */
  private static final int LARGE_LIBRARY = 2_000_000;

  /** Several for each precursor that the deepest runs identify, and a third of a gigabyte. */
  private static final long MOST_KEPT = 330_000;

  /** In the main score's log odds; the classifier hardly ever overturns such a lead. */
  private static final float CLEAR_LEAD = 4;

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

  /**
   * Without the assays that have clearly lost the competition between a target and its decoys. A
   * decoy shares its target's precursor, so that of a present peptide is no example of an absent
   * one, and would teach the classifier to distrust the survey scans. Both sides are treated alike.
   */
  public static List<Candidate> contending(
      List<Candidate> candidates, SearchLibrary library, float likelyScore) {
    float[] best = new float[library.assays().size()];
    for (Candidate candidate : candidates) {
      best[candidate.assay()] = Math.max(best[candidate.assay()], candidate.get(Subscore.START));
    }
    boolean[] lost = new boolean[best.length];
    // Downwards, so that a target's first decoy has the last word.
    for (int decoy = best.length - 1; decoy >= library.targetCount(); decoy--) {
      int target = library.targetOf(decoy);
      if (target >= 0) {
        lost[decoy] = best[target] > Math.max(likelyScore, best[decoy] + CLEAR_LEAD);
        lost[target] = best[decoy] > Math.max(likelyScore, best[target] + CLEAR_LEAD);
      }
    }
    return candidates.stream().filter(candidate -> !lost[candidate.assay()]).toList();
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
