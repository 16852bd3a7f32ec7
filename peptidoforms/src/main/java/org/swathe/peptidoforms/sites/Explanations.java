package org.swathe.peptidoforms.sites;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * The ways to explain one peak, each with its probability: one placement, or one with a second at
 * the same time or on its flank.
 */
final class Explanations {
  static final int NONE = -1;

  private final List<Explanation> all;
  private final double[] probabilities;
  private final double[] presence;

  /**
   * One of them.
   *
   * @param second the other placement, or {@link #NONE}
   * @param offset the second's apex after the first's, in peak widths
   * @param logOdds on any scale that all share
   */
  record Explanation(int first, int second, float offset, double logOdds) {
    boolean has(int placement) {
      return first == placement || second == placement;
    }
  }

  /** {@code adjustments} are added to the log odds of all that have the placement. */
  Explanations(List<Explanation> all, double[] adjustments) {
    this.all = all;
    probabilities =
        Odds.probabilities(
            all.stream()
                .mapToDouble(
                    one ->
                        one.logOdds()
                            + adjustments[one.first()]
                            + (one.second() == NONE ? 0 : adjustments[one.second()]))
                .toArray());
    presence = new double[adjustments.length];
    for (int e = 0; e < probabilities.length; e++) {
      presence[all.get(e).first()] += probabilities[e];
      if (all.get(e).second() != NONE) {
        presence[all.get(e).second()] += probabilities[e];
      }
    }
  }

  /** By placement, the probability that it is there. Callers must not change the array. */
  double[] presence() {
    return presence;
  }

  /** The likeliest offset of a placement's apex, in peak widths. */
  float offsetOf(int placement) {
    List<Float> offsets = new ArrayList<>();
    double[] sums = new double[all.size()];
    for (int e = 0; e < probabilities.length; e++) {
      if (all.get(e).has(placement)) {
        Float offset = all.get(e).first() == placement ? 0 : all.get(e).offset();
        if (!offsets.contains(offset)) {
          offsets.add(offset);
        }
        sums[offsets.indexOf(offset)] += probabilities[e];
      }
    }
    return offsets.get(Odds.best(sums));
  }

  /**
   * By placement, the probability that it is what a row shows: the row's own placement if that is
   * there, and otherwise the one that no other row stands for.
   */
  double[] identities(int placement, IntPredicate hasOtherRow) {
    double[] identities = new double[presence.length];
    for (int e = 0; e < probabilities.length; e++) {
      Explanation one = all.get(e);
      int other =
          hasOtherRow.test(one.first()) && one.second() != NONE ? one.second() : one.first();
      identities[one.has(placement) ? placement : other] += probabilities[e];
    }
    return identities;
  }
}
