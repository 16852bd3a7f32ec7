package org.swathe.classifier;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.swathe.base.Evenly;
import org.swathe.classifier.model.Model;

/** The best row of each of some groups, with its score and label. Entries are indices to these. */
final class TopRanked {
  /** The error rates over which two scores are compared; one alone would be noisy. */
  private static final double[] MERIT_RATES = {0.005, 0.01, 0.02, 0.05, 0.1};

  private final int[] rows;
  private final double[] scores;
  private final boolean[] decoy;
  private final double decoysPerTarget;
  private final int[] bestFirst;

  TopRanked(int[] rows, double[] scores, boolean[] decoy, double decoysPerTarget) {
    this.rows = rows;
    this.scores = scores;
    this.decoy = decoy;
    this.decoysPerTarget = decoysPerTarget;
    bestFirst = ScoreOrder.descending(scores);
  }

  int[] rows(int[] entries) {
    return Arrays.stream(entries).map(entry -> rows[entry]).toArray();
  }

  double score(int entry) {
    return scores[entry];
  }

  boolean isDecoy(int entry) {
    return decoy[entry];
  }

  /** The decoys, best first. */
  int[] decoys() {
    return labelled(true, bestFirst.length);
  }

  /** The targets that pass an error rate, best first. */
  int[] targetsAt(double rate) {
    int passing = 0;
    int decoys = 0;
    for (int rank = 0; rank < bestFirst.length; rank++) {
      decoys += decoy[bestFirst[rank]] ? 1 : 0;
      if (decoys + 1 <= rate * decoysPerTarget * (rank + 1 - decoys) && endsTie(rank)) {
        passing = rank + 1;
      }
    }
    return labelled(false, passing);
  }

  private boolean endsTie(int rank) {
    return rank + 1 == bestFirst.length || scores[bestFirst[rank + 1]] < scores[bestFirst[rank]];
  }

  private int[] labelled(boolean wanted, int ranks) {
    int[] entries = new int[ranks];
    int count = 0;
    for (int rank = 0; rank < ranks; rank++) {
      if (decoy[bestFirst[rank]] == wanted) {
        entries[count++] = bestFirst[rank];
      }
    }
    return Arrays.copyOf(entries, count);
  }

  /** The mean number of targets that pass over a range of error rates. */
  double merit() {
    return Arrays.stream(MERIT_RATES).map(rate -> targetsAt(rate).length).sum()
        / MERIT_RATES.length;
  }

  /**
   * At most {@code size} entries, best first, spread evenly within each of three bands of rank: the
   * clear, the contested, and the rest. The contested band, which follows the clear one, gets most
   * of the room. The choice is by rank alone, so the odds of a decoy at given subscores stay as
   * they are.
   */
  int[] sample(int size, int clear, int contested) {
    int n = bestFirst.length;
    int end = (int) Math.min(n, (long) clear + contested);
    int fromClear = Math.min(clear, Math.max(size / 6, size - (n - clear)));
    int fromRest = Math.min(n - end, Math.max(size / 6, size - fromClear - (end - clear)));
    int fromContested = Math.min(end - clear, size - fromClear - fromRest);
    return IntStream.concat(
            Evenly.places(clear, fromClear),
            IntStream.concat(
                Evenly.places(end - clear, fromContested).map(i -> clear + i),
                Evenly.places(n - end, fromRest).map(i -> end + i)))
        .map(rank -> bestFirst[rank])
        .toArray();
  }

  /** The model shifted and scaled so that the decoys among these have mean 0 and SD 1. */
  Model onDecoyScale(Model model) {
    double[] decoys = Arrays.stream(decoys()).mapToDouble(this::score).toArray();
    double mean = StatUtils.mean(decoys);
    double variance = StatUtils.populationVariance(decoys, mean);
    return model.rescaled(mean, variance > 1e-12 ? 1 / Math.sqrt(variance) : 1);
  }
}
