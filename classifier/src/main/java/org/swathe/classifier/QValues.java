package org.swathe.classifier;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The lowest false discovery rate at which each entry would be accepted. */
public final class QValues {
  private QValues() {}

  /**
   * From (decoys + 1) / (decoysPerTarget * targets) at or above each score, so a tie counts against
   * the target. Decoys get the q-value of their place.
   */
  public static double[] targetDecoy(double[] scores, boolean[] decoy, double decoysPerTarget) {
    return counted(scores, i -> decoy[i] ? 1 : 0, 1, decoysPerTarget, 0);
  }

  /**
   * The same with one standard error, the root of the count, added to the decoys. The plain
   * estimate is right on average, so the real error exceeds it nearly half the time, and by far
   * when it rests on a handful of decoys.
   */
  public static double[] cautious(double[] scores, boolean[] decoy, double decoysPerTarget) {
    return counted(scores, i -> decoy[i] ? 1 : 0, 1, decoysPerTarget, 1);
  }

  /**
   * Either of those, for decoys of several kinds.
   *
   * @param falseTargets how many false targets a decoy stands for; 0 for a target
   * @param heaviest the same for the one decoy that is imagined above the best score
   */
  public static double[] weighted(
      double[] scores, IntToDoubleFunction falseTargets, double heaviest, boolean cautious) {
    return counted(scores, falseTargets, heaviest, 1, cautious ? 1 : 0);
  }

  private static double[] counted(
      double[] scores,
      IntToDoubleFunction weightOf,
      double imagined,
      double divisor,
      double standardErrors) {
    int[] order = ScoreOrder.descending(scores);
    double[] q = new double[scores.length];
    double errors = imagined;
    double variance = 0;
    int targets = 0;
    for (int rank = 0; rank < order.length; ) {
      int end = ScoreOrder.endOfTie(scores, order, rank);
      for (int tied = rank; tied < end; tied++) {
        double weight = weightOf.applyAsDouble(order[tied]);
        errors += weight;
        variance += weight * weight;
        targets += weight > 0 ? 0 : 1;
      }
      for (; rank < end; rank++) {
        q[order[rank]] = (errors + standardErrors * Math.sqrt(variance)) / (divisor * targets);
      }
    }
    return lowestFromBelow(q, order);
  }

  /** From posterior error probabilities: the mean of those that are no higher. */
  public static double[] meanPep(double[] peps) {
    double[] negated = Arrays.stream(peps).map(pep -> -pep).toArray();
    int[] order = ScoreOrder.descending(negated);
    double[] q = new double[peps.length];
    double sum = 0;
    for (int rank = 0; rank < order.length; rank++) {
      sum += peps[order[rank]];
      q[order[rank]] = sum / (rank + 1);
    }
    return q;
  }

  /** Storey's q-values, with the share of true nulls estimated from the p-values. */
  public static double[] storey(double[] pValues) {
    return storey(pValues, PiZero.of(pValues));
  }

  /** Storey's q-values for a given share of true nulls; 1 gives Benjamini and Hochberg's. */
  public static double[] storey(double[] pValues, double piZero) {
    return storey(pValues, new boolean[pValues.length], piZero);
  }

  /** As above, but decoys are not counted as tests: they get the q-value of their place. */
  static double[] storey(double[] pValues, boolean[] decoy, double piZero) {
    double[] negated = Arrays.stream(pValues).map(p -> -p).toArray();
    int[] order = ScoreOrder.descending(negated);
    long tests = IntStream.range(0, decoy.length).filter(i -> !decoy[i]).count();
    double[] q = new double[pValues.length];
    int accepted = 0;
    for (int rank = 0; rank < order.length; ) {
      int end = ScoreOrder.endOfTie(negated, order, rank);
      for (int tied = rank; tied < end; tied++) {
        accepted += decoy[order[tied]] ? 0 : 1;
      }
      for (; rank < end; rank++) {
        q[order[rank]] = accepted == 0 ? 1 : piZero * tests * pValues[order[rank]] / accepted;
      }
    }
    return lowestFromBelow(q, order);
  }

  static double[] lowestFromBelow(double[] rates, int[] order) {
    double lowest = 1;
    for (int rank = order.length - 1; rank >= 0; rank--) {
      lowest = Math.min(lowest, rates[order[rank]]);
      rates[order[rank]] = lowest;
    }
    return rates;
  }
}
