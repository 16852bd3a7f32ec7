package org.swathe.experiment.confidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.swathe.experiment.Fixtures;

class PickedQValuesTest {
  private final Contenders library = Fixtures.library(Collections.nCopies(6, "P"));

  @Test
  void aDecoyCountsOnlyIfItBeatsItsTarget() {
    // Down the ranking: T T T T D(of target 4) T; the decoy of target 0 has lost.
    assertThat(qValues(9, 8, 7, 6, -1, -3, 8.5f, -9, -9, -9, 5, -9))
        .containsExactly(0.25, 0.25, 0.25, 0.25, 1, 0.4);
  }

  @Test
  void tiesGoToTheDecoy() {
    assertThat(qValues(9, 8, 7, 6, 6, 1, 0, 0, 0, 0, 6, 0))
        .containsExactly(1 / 3.0, 1 / 3.0, 1 / 3.0, 0.4, 1, 0.4);
  }

  @Test
  void severalDecoysATargetWeighLessEach() {
    Arrays.fill(library.falseTargets(), 6, 12, 0.25);
    assertThat(qValues(9, 8, 7, 6, -1, -3, -9, -9, -9, -9, 5, -9))
        .containsExactly(0.0625, 0.0625, 0.0625, 0.0625, 1, 0.1);
  }

  @Test
  void aNearMissCountsByItsMeanOverTheRunsThoughOneRunHidesIt() {
    Evidence evidence = new Evidence(library.size());
    evidence.add(Fixtures.result(List.of(Fixtures.doubted(0, 0), Fixtures.doubted(1, 0.01))));
    evidence.add(Fixtures.result(List.of(Fixtures.doubted(0, 0.8), Fixtures.doubted(1, 0.01))));

    PickedQValues qValues =
        new PickedQValues(library, Level.precursors(library), evidence, evidence.ranking());

    assertThat(qValues.winners()).containsExactly(1, 0);
    assertThat(qValues.qValue(0)).isCloseTo((1 + 0.01 + 0.4) / 2, within(1e-6));
  }

  private double[] qValues(float... strengths) {
    Evidence evidence = new Evidence(strengths.length);
    for (int assay = 0; assay < strengths.length; assay++) {
      evidence.add(assay, strengths[assay], 1);
    }
    PickedQValues qValues =
        new PickedQValues(library, Level.precursors(library), evidence, evidence.ranking());
    return IntStream.range(0, 6).mapToDouble(qValues::qValue).toArray();
  }
}
