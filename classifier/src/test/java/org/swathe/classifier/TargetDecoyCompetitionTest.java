package org.swathe.classifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class TargetDecoyCompetitionTest {
  @Test
  void aTargetMeetsItsFirstDecoyAndEachDecoyItsTarget() {
    // Three targets, their first decoys, their second decoys, and a decoy of no target.
    float[] scores = {5, 3, 2, 4, 3, Float.NEGATIVE_INFINITY, 6, 1, 1, 0};
    assertThat(TargetDecoyCompetition.beaten(scores, 3, decoy -> decoy == 9 ? -1 : decoy % 3))
        .containsExactly(false, true, false, true, false, true, false, true, true, false);
  }

  @Test
  void anEntryGoesToItsBestMatchAndATieToTheDecoy() {
    double[] scores = {9, 8, 7, 7, 6, 5};
    int[] entryOf = {0, 0, 1, 1, -1, 2};
    int[] bestFirst = {0, 1, 2, 3, 4, 5};
    assertThat(
            TargetDecoyCompetition.picked(
                bestFirst, i -> scores[i], i -> i % 2 == 1, i -> entryOf[i], 4))
        .containsExactly(0, 3, 5);
  }

  @Test
  void decoysCountByTheirWeights() {
    // Down the list: two targets, decoys for 0.3 and 0.4 false targets, two targets.
    double[] scores = {6, 5, 4, 3, 2, 1};
    double[] weights = {0, 0, 0.3, 0.4, 0, 0};
    assertThat(QValues.weighted(scores, i -> weights[i], 0.4, false))
        .containsExactly(new double[] {0.2, 0.2, 0.275, 0.275, 0.275, 0.275}, within(1e-12));
    // The standard error is the root of 0.09 + 0.16.
    assertThat(QValues.weighted(scores, i -> weights[i], 0.4, true)[5])
        .isCloseTo(1.6 / 4, within(1e-12));
  }
}
