package org.swathe.classifier;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The error rates of a list of scores, in its order. Decoys get those of their place.
 *
 * @param qValues the lowest false discovery rate at which each entry is accepted
 * @param peps the chance that a target of this score is false; never higher for a better score
 */
public record ErrorRates(double[] qValues, double[] peps) {
  /** From one score for each group, higher for better ones. */
  public static ErrorRates estimate(
      double[] scores, boolean[] decoy, double decoysPerTarget, ClassifierSettings settings) {
    if (settings.qMethod() != QMethod.STOREY) {
      return new ErrorRates(
          settings.qMethod() == QMethod.CAUTIOUS
              ? QValues.cautious(scores, decoy, decoysPerTarget)
              : QValues.targetDecoy(scores, decoy, decoysPerTarget),
          Peps.of(scores, decoy, 1 / decoysPerTarget));
    }
    double[] decoyScores = select(scores, i -> decoy[i]);
    DoubleUnaryOperator tail =
        settings.nullModel().pValues(Arrays.stream(decoyScores).filter(Double::isFinite).toArray());
    double[] pValues =
        Arrays.stream(scores).map(s -> Double.isNaN(s) ? 1 : tail.applyAsDouble(s)).toArray();
    double[] targetPValues = select(pValues, i -> !decoy[i]);
    double piZero = PiZero.of(targetPValues);
    return new ErrorRates(
        QValues.storey(pValues, decoy, piZero),
        Peps.of(scores, decoy, piZero * targetPValues.length / Math.max(1, decoyScores.length)));
  }

  private static double[] select(double[] values, IntPredicate wanted) {
    return IntStream.range(0, values.length).filter(wanted).mapToDouble(i -> values[i]).toArray();
  }
}
