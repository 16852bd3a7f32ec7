package org.swathe.experiment.quant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * DIA-Umpire's selection (Tsou's thesis, 3.2.8), the same for a precursor's fragments and for a
 * protein's precursors: of those seen in more than half of the runs, the six with the best score.
 */
final class TopSix {
  private static final int COUNT = 6;
  private static final double MIN_FREQUENCY = 0.5;

  private TopSix() {}

  /** The chosen indexes, given how often each was seen in the {@code runs} that have any. */
  static int[] choose(int[] timesSeen, double[] scores, int runs) {
    int[] frequent = new int[scores.length];
    int count = 0;
    for (int i = 0; i < scores.length; i++) {
      if (timesSeen[i] > MIN_FREQUENCY * runs) {
        frequent[count++] = i;
      }
    }
    if (count <= COUNT) {
      return Arrays.copyOf(frequent, count);
    }
    return IntStream.of(frequent)
        .limit(count)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -scores[i]))
        .limit(COUNT)
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Top6pep: in each run, the sum of the chosen precursors. */
  static float[] protein(List<float[]> precursors, int runs) {
    int[] timesSeen = new int[precursors.size()];
    double[] totals = new double[precursors.size()];
    int runsWithProtein = 0;
    for (int run = 0; run < runs; run++) {
      boolean seen = false;
      for (int p = 0; p < totals.length; p++) {
        if (precursors.get(p)[run] > 0) {
          seen = true;
          timesSeen[p]++;
          totals[p] += precursors.get(p)[run];
        }
      }
      runsWithProtein += seen ? 1 : 0;
    }
    List<float[]> chosen = new ArrayList<>();
    for (int p : choose(timesSeen, totals, runsWithProtein)) {
      chosen.add(precursors.get(p));
    }
    return QuantityMatrix.sum(chosen, runs);
  }
}
