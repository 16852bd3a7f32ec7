package org.swathe.classifier;

import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Q-values for entries that are too few for (decoys + 1) / targets to reach a useful rate, such as
 * the proteins of a pull-down. The added decoy stands for one false match that no decoy has shown.
 * But false matches scatter over all that was searched, so an entry with k matches is false only if
 * k of them coincide. With F false matches and no entry larger than a share s of the search space,
 * Poisson's law bounds the expected number of such entries by F (F s)^(k-1) / k!. Entries are
 * ranked by k, and that bound takes the added decoy's place. The decoys that are seen count in
 * full.
 *
 * @param imagined the false targets that the added decoy stands for
 * @param falseMatches F, with the added decoy
 * @param largestShare s
 * @param openShare the share of the search space outside the entries with several matches; a false
 *     match within those makes no false entry
 */
public record SupportQValues(
    double imagined, double falseMatches, double largestShare, double openShare) {

  /**
   * Takes the entries with the best first.
   *
   * @param matches how many independent confident matches each has
   * @param falseTargets how many false targets a decoy stands for; 0 for a target
   */
  public double[] of(int[] matches, IntToDoubleFunction falseTargets) {
    int[] order =
        IntStream.range(0, matches.length)
            .boxed()
            .sorted(Comparator.comparingInt(entry -> -matches[entry]))
            .mapToInt(Integer::intValue)
            .toArray();
    double[] q = new double[matches.length];
    double decoys = 0;
    int targets = 0;
    for (int entry : order) {
      decoys += falseTargets.applyAsDouble(entry);
      targets += falseTargets.applyAsDouble(entry) > 0 ? 0 : 1;
      q[entry] = targets == 0 ? 1 : (decoys + unseen(matches[entry])) / targets;
    }
    return QValues.lowestFromBelow(q, order);
  }

  private double unseen(int matches) {
    double expected = matches == 0 ? imagined : imagined * openShare;
    double coinciding = falseMatches;
    for (int k = 2; k <= matches; k++) {
      coinciding *= falseMatches * largestShare / k;
      expected = Math.min(expected, coinciding);
    }
    // The bound assumes that matches are independent, which holds only so far.
    return Math.max(expected, 1e-3 * imagined);
  }
}
