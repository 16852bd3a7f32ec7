package org.swathe.classifier;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.swathe.base.Sorted;

/** Joins the error that decoys measure with another, whose probability is known for each entry. */
public final class SecondError {
  /** Keeps entries in order that are moved to one place, and is far below any real difference. */
  private static final double TIE_BREAK = 1e-4;

  private SecondError() {}

  /** Each score lowered to where the decoys' PEP is as high as its two errors together. */
  public static double[] demoted(double[] scores, double[] peps, double[] errors) {
    int[] order = ScoreOrder.descending(scores);
    double[] rising = Arrays.stream(order).mapToDouble(i -> peps[i]).toArray();
    double[] demoted = scores.clone();
    for (int i = 0; i < scores.length; i++) {
      double both = either(peps[i], errors[i]);
      // The last place whose PEP is still lower. PEPs rise in steps, and a small error moves
      // nothing.
      int place = Sorted.countBelow(rising, both) - 1;
      if (place >= 0 && (rising[place] > peps[i] || errors[i] > peps[i])) {
        demoted[i] = Math.min(scores[i], scores[order[place]] - TIE_BREAK * both);
      }
    }
    return demoted;
  }

  /** The rates with the second error counted. {@code peps} are those before any demotion. */
  public static ErrorRates added(
      ErrorRates rates, double[] scores, boolean[] decoy, double[] peps, double[] errors) {
    double[] both = new double[scores.length];
    Arrays.setAll(both, i -> either(peps[i], errors[i]));
    return new ErrorRates(
        added(rates.qValues(), scores, i -> decoy[i], i -> errors[i] * (1 - peps[i])), both);
  }

  /** The q-values plus the mean of the second error among the targets that score as well. */
  public static double[] added(
      double[] qValues, double[] scores, IntPredicate decoy, IntToDoubleFunction error) {
    int[] order = ScoreOrder.descending(scores);
    double[] q = new double[scores.length];
    double expected = 0;
    int targets = 0;
    for (int rank = 0; rank < order.length; ) {
      int end = ScoreOrder.endOfTie(scores, order, rank);
      for (int tied = rank; tied < end; tied++) {
        if (!decoy.test(order[tied])) {
          expected += error.applyAsDouble(order[tied]);
          targets++;
        }
      }
      for (; rank < end; rank++) {
        q[order[rank]] = qValues[order[rank]] + expected / Math.max(1, targets);
      }
    }
    return QValues.lowestFromBelow(q, order);
  }

  private static double either(double one, double other) {
    return 1 - (1 - one) * (1 - other);
  }
}
