package org.swathe.classifier;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.swathe.base.Workers;
import org.swathe.classifier.model.Examples;
import org.swathe.classifier.model.Lda;

/** Learns from targets and decoys how to combine subscores into one. */
public final class Classifier {
  private static final int FOLDS = 4;

  private Classifier() {}

  /** Scores every row. The result does not depend on the number of workers. */
  public static Classification classify(
      ScoreTable table, ClassifierSettings settings, Workers workers) {
    Features features = new Features(table);
    float[] start = features.startScores();
    float[] scores = start.clone();
    double[] importance = new double[table.columns()];
    importance[table.startColumn()] = 1;
    List<Boolean> learned =
        workers.map(
            FOLDS,
            fold -> {
              IntPredicate held =
                  g ->
                      Math.floorMod(
                              new SplittableRandom(settings.seed() + table.family()[g]).nextInt(),
                              FOLDS)
                          == fold;
              int[] training = IntStream.range(0, table.groups()).filter(held.negate()).toArray();
              boolean[] decoy = labels(table, training);
              float[] current = start;
              for (int round = 0; round < 3; round++) {
                float[] ranked = current;
                int[] best = Arrays.stream(training).map(g -> table.bestRow(g, ranked)).toArray();
                double[] q =
                    QValues.targetDecoy(
                        Arrays.stream(best).mapToDouble(r -> ranked[r]).toArray(),
                        decoy,
                        table.decoysPerTarget());
                double limit = round == 0 ? 0.15 : 0.05;
                int[] positives =
                    IntStream.range(0, best.length)
                        .filter(i -> !decoy[i] && q[i] <= limit)
                        .map(i -> best[i])
                        .toArray();
                int[] negatives =
                    IntStream.range(0, best.length)
                        .filter(i -> decoy[i])
                        .map(i -> best[i])
                        .toArray();
                if (positives.length < 10 || negatives.length < 10) {
                  break;
                }
                current =
                    features.score(
                        Lda.fit(new Examples(features.rows(positives), features.rows(negatives))),
                        IntStream.range(0, table.rows()).toArray());
              }
              double[] best = table.bestScores(current);
              double[] nulls =
                  Arrays.stream(training)
                      .filter(g -> table.decoy()[g])
                      .mapToDouble(g -> best[g])
                      .toArray();
              double mean = Arrays.stream(nulls).average().orElse(0);
              double sd = spread(nulls, mean);
              for (int g : IntStream.range(0, table.groups()).filter(held).toArray()) {
                for (int row = table.groupStart()[g]; row < table.groupStart()[g + 1]; row++) {
                  scores[row] = (float) ((current[row] - mean) / sd);
                }
              }
              return current != start;
            });
    return learned.contains(false)
        ? new Classification(start, Learner.NONE, importance)
        : new Classification(scores, Learner.LDA, importance);
  }

  private static boolean[] labels(ScoreTable table, int[] groups) {
    boolean[] decoy = new boolean[groups.length];
    for (int i = 0; i < decoy.length; i++) {
      decoy[i] = table.decoy()[groups[i]];
    }
    return decoy;
  }

  private static double spread(double[] nulls, double mean) {
    return Math.sqrt(Arrays.stream(nulls).map(s -> (s - mean) * (s - mean)).average().orElse(1))
        + 1e-9;
  }
}
