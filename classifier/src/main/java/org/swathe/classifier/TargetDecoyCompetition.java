package org.swathe.classifier;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/**
 * Lets targets and their decoys compete before errors are counted. The decoy of something that was
 * found then no longer counts as an error, which would overstate the FDR by as much as the library
 * is complete. A tie goes to the decoy. A score of negative infinity stands for no match.
 */
public final class TargetDecoyCompetition {
  private TargetDecoyCompetition() {}

  /**
   * Pair by pair: a decoy must beat its target, and a target its first decoy. An absent target and
   * each of its decoys then win equally often, however many decoys it has.
   *
   * @param targetOf a decoy's target, which comes before it; negative if it has none
   * @return by index, whether it lost
   */
  public static boolean[] beaten(float[] scores, int firstDecoy, IntUnaryOperator targetOf) {
    boolean[] beaten = new boolean[scores.length];
    for (int decoy = scores.length - 1; decoy >= firstDecoy; decoy--) {
      int target = targetOf.applyAsInt(decoy);
      if (target >= 0) {
        beaten[target] = scores[decoy] >= scores[target];
        beaten[decoy] = !beaten[target];
      }
    }
    return beaten;
  }

  /**
   * Picked competition (Savitski et al. 2015): each entry, such as a peptide or a protein, goes to
   * the best match for or against it.
   *
   * @param bestFirst the matches, by falling score
   * @param entryOf by match, from 0 to below {@code entries}; negative for one that takes no part
   * @return the winning matches, the best first
   */
  public static int[] picked(
      int[] bestFirst,
      IntToDoubleFunction score,
      IntPredicate isDecoy,
      IntUnaryOperator entryOf,
      int entries) {
    int[] placeOf = new int[entries];
    Arrays.fill(placeOf, -1);
    int[] winners = new int[Math.min(entries, bestFirst.length)];
    int count = 0;
    for (int match : bestFirst) {
      int entry = entryOf.applyAsInt(match);
      if (entry >= 0 && placeOf[entry] < 0) {
        placeOf[entry] = count;
        winners[count++] = match;
      } else if (entry >= 0
          && isDecoy.test(match)
          && score.applyAsDouble(match) == score.applyAsDouble(winners[placeOf[entry]])) {
        winners[placeOf[entry]] = match;
      }
    }
    return Arrays.copyOf(winners, count);
  }
}
