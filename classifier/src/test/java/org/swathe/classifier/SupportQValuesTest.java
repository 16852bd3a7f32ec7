package org.swathe.classifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SupportQValuesTest {
  @Test
  void byHand() {
    // Two matches: 2 × (2 × 0.01) / 2! over 2 targets. One: (1 decoy + 0.5) over 3 targets.
    double[] q =
        new SupportQValues(1, 2, 0.01, 0.5).of(new int[] {1, 2, 1, 2}, i -> i == 0 ? 1 : 0);
    assertThat(q).containsExactly(new double[] {0.5, 0.01, 0.5, 0.01}, within(1e-12));
  }

  @Test
  void twentyPresentProteinsPassAndTheErrorRateHolds() {
    Random random = new Random(1);
    int proteins = 200;
    int trials = 2000;
    double proportions = 0;
    for (int trial = 0; trial < trials; trial++) {
      int[] matches =
          IntStream.range(0, 2 * proteins).map(p -> p < 40 && p % 2 == 0 ? 4 : 0).toArray();
      // The odd entries are decoys, which chance hits as often as the targets.
      random.ints(10, 0, 2 * proteins).forEach(hit -> matches[hit]++);
      double falseMatches = 1 + IntStream.range(0, proteins).map(p -> matches[2 * p + 1]).sum();
      double[] q = new SupportQValues(1, falseMatches, 1.0 / proteins, 0.9).of(matches, p -> p % 2);
      assertThat(q[0]).isLessThan(0.01);
      long wrong = IntStream.range(20, proteins).filter(p -> q[2 * p] <= 0.01).count();
      proportions += wrong / (20.0 + wrong);
    }
    assertThat(proportions / trials).isLessThan(0.01);
  }

  @Test
  void meanErrorProbabilities() {
    assertThat(QValues.meanPep(new double[] {0.5, 0.1, 0.3}))
        .containsExactly(new double[] {0.3, 0.1, 0.2}, within(1e-12));
  }
}
