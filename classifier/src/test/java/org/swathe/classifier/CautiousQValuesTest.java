package org.swathe.classifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class CautiousQValuesTest {
  @Test
  void addsTheRootOfTheDecoyCount() {
    // 100 targets, 4 decoys, then 100 more targets.
    double[] scores = new double[204];
    Arrays.setAll(scores, i -> -i);
    boolean[] decoy = new boolean[204];
    Arrays.fill(decoy, 100, 104, true);

    double[] q = QValues.cautious(scores, decoy, 1);

    assertThat(q[0]).isCloseTo(1 / 100.0, within(1e-12));
    assertThat(q[203]).isCloseTo((4 + 1 + 2) / 200.0, within(1e-12));
  }
}
