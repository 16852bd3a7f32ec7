package org.swathe.experiment.quant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class MaxLfqTest {
  private static final float NONE = Float.NaN;

  @Test
  void takesTheMedianRatioAndKeepsTheSummedIntensity() {
    // Ratios 2, 2 and 50; 1,000 in all, to be split 1:2.
    float[] amounts =
        MaxLfq.of(
            List.of(new float[] {100, 200}, new float[] {63.333f, 126.667f}, new float[] {10, 500}),
            2);
    assertThat(amounts).containsExactly(new float[] {333.33f, 666.67f}, within(0.01f));
  }

  @Test
  void spreadsAnInconsistencyOverTheThreePairs() {
    // The pairs say b = 2a, c = 2b and c = 32a: each takes a third of the excess of 8.
    float[] amounts =
        MaxLfq.of(
            List.of(new float[] {1, 2, NONE}, new float[] {NONE, 1, 2}, new float[] {1, NONE, 32}),
            3);
    assertThat(amounts[1] / amounts[0]).isCloseTo(4, within(1e-4f));
    assertThat(amounts[2] / amounts[1]).isCloseTo(4, within(1e-4f));
  }

  @Test
  void leavesAnUnmeasuredRunEmptyAndAnUnconnectedOneAtItsSum() {
    float[] amounts =
        MaxLfq.of(List.of(new float[] {1, 3, NONE, NONE}, new float[] {NONE, NONE, NONE, 7}), 4);
    assertThat(amounts[2]).isNaN();
    assertThat(new float[] {amounts[0], amounts[1], amounts[3]})
        .containsExactly(new float[] {1, 3, 7}, within(1e-5f));
  }

  @Test
  void followsAChainOfRunsThatShareOnePrecursorEach() {
    int runs = 4 * MaxLfq.ALL_PAIRS_RUNS;
    List<float[]> precursors = new ArrayList<>();
    for (int step = 0; step + 1 < runs; step++) {
      float[] row = new float[runs];
      Arrays.fill(row, NONE);
      row[step * 37 % runs] = 1;
      row[(step + 1) * 37 % runs] = 1.05f;
      precursors.add(row);
    }
    float[] amounts = MaxLfq.of(precursors, runs);
    assertThat((double) amounts[(runs - 1) * 37 % runs] / amounts[0])
        .isCloseTo(Math.pow(1.05, runs - 1), withinPercentage(0.1));
  }

  @Property(tries = 40, seed = "1")
  void recoversAnyProfileThroughMissingValues(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 300) int runs) {
    Random random = new Random(seed);
    double[] profile = random.doubles(runs, 1, 1000).toArray();
    List<float[]> precursors = new ArrayList<>();
    for (int p = 0; p < 8; p++) {
      float[] row = new float[runs];
      for (int run = 0; run < runs; run++) {
        row[run] =
            run == 0 || run % 8 == p || random.nextBoolean()
                ? (float) ((p + 1) * profile[run])
                : NONE;
      }
      precursors.add(row);
    }
    float[] amounts = MaxLfq.of(precursors, runs);
    for (int run = 0; run < runs; run++) {
      assertThat((double) amounts[run] / amounts[0])
          .isCloseTo(profile[run] / profile[0], withinPercentage(0.01));
    }
  }
}
