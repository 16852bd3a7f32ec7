package org.swathe.classifier;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded score tables with known answers. */
record Tables(ScoreTable table, boolean[] present) {
  /**
   * Column 0 is the start score. True peaks are shifted in the first half of the columns, and
   * narrower in the next quarter, which no linear score can use. The last column is constant.
   */
  static Tables simulate(int targets, int decoysPerTarget, int found, int columns, long seed) {
    Random random = new Random(seed);
    int groups = targets * (1 + decoysPerTarget);
    int[] start = new int[groups + 1];
    boolean[] decoy = new boolean[groups];
    boolean[] present = new boolean[groups];
    int[] family = new int[groups];
    float[] values = new float[3 * groups * columns];
    SplittableRandom noise = new SplittableRandom(seed);
    for (int group = 0; group < groups; group++) {
      family[group] = group / (1 + decoysPerTarget);
      decoy[group] = group % (1 + decoysPerTarget) != 0;
      present[group] = !decoy[group] && family[group] < found;
      int rows = 1 + random.nextInt(3);
      start[group + 1] = start[group] + rows;
      int right = present[group] ? random.nextInt(rows) : -1;
      for (int row = 0; row < rows; row++) {
        double strength = row == right ? 0.4 + 2 * random.nextDouble() : 0;
        fill(values, (start[group] + row) * columns, columns, strength, noise);
      }
    }
    List<String> names = IntStream.range(0, columns).mapToObj(c -> "score" + c).toList();
    return new Tables(
        new ScoreTable(names, values, start, decoy, family, 0, decoysPerTarget), present);
  }

  private static void fill(
      float[] values, int at, int columns, double strength, SplittableRandom noise) {
    values[at] = (float) (noise.nextGaussian() + 2.5 * strength);
    for (int column = 1; column < columns - 1; column++) {
      double z = noise.nextGaussian();
      if (column < columns / 2) {
        z += strength * 2 / Math.sqrt(columns / 2.0);
      } else if (column < 3 * columns / 4 && strength > 0) {
        z *= column < columns / 2 + 4 ? 0.25 : 1;
      }
      values[at + column] = (float) (column % 3 == 1 ? Math.exp(z / 2) : z);
    }
    values[at + columns - 1] = 7;
  }

  /** How many true and false targets pass. */
  record Passing(int right, int wrong) {}

  Passing passing(Classification classification, double rate) {
    double[] q =
        QValues.targetDecoy(
            table.bestScores(classification.scores()), table.decoy(), table.decoysPerTarget());
    int right = 0;
    int wrong = 0;
    for (int group = 0; group < q.length; group++) {
      if (q[group] <= rate && !table.decoy()[group]) {
        right += present[group] ? 1 : 0;
        wrong += present[group] ? 0 : 1;
      }
    }
    return new Passing(right, wrong);
  }
}
