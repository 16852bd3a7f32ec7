package org.swathe.classifier;

/** Posterior error probabilities, by isotonic regression of the decoy share on the score. */
final class Peps {
  private Peps() {}

  /**
   * Pools neighbours in score until the share of decoys only rises downwards; a pool's PEP is its
   * expected false targets over its targets. As for q-values, one decoy is imagined above the best
   * score, so the PEPs of the targets down to a pool's end sum to the false targets expected there.
   */
  static double[] of(double[] scores, boolean[] decoy, double falseTargetsPerDecoy) {
    int[] order = ScoreOrder.descending(scores);
    int[] decoys = new int[order.length];
    int[] start = new int[order.length + 1];
    int pools = 0;
    while (start[pools] < order.length) {
      int end = ScoreOrder.endOfTie(scores, order, start[pools]);
      int found = 0;
      for (int rank = start[pools]; rank < end; rank++) {
        found += decoy[order[rank]] ? 1 : 0;
      }
      while (pools > 0) {
        long aboveDecoys = (long) decoys[pools - 1] + (pools == 1 ? 1 : 0);
        long aboveTargets = (long) start[pools] - start[pools - 1] - decoys[pools - 1];
        if (aboveDecoys * (end - start[pools] - found) < found * aboveTargets) {
          break;
        }
        found += decoys[--pools];
      }
      decoys[pools++] = found;
      start[pools] = end;
    }
    double[] peps = new double[order.length];
    for (int pool = 0; pool < pools; pool++) {
      int targets = start[pool + 1] - start[pool] - decoys[pool];
      double expected = falseTargetsPerDecoy * (decoys[pool] + (pool == 0 ? 1 : 0));
      for (int rank = start[pool]; rank < start[pool + 1]; rank++) {
        peps[order[rank]] = expected >= targets ? 1 : expected / targets;
      }
    }
    return peps;
  }
}
