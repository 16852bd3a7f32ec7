package org.swathe.classifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class SecondErrorTest {
  private static final double[] SCORES = {5, 4, 3, 2, 1};
  private static final double[] PEPS = {0, 0, 0.1, 0.3, 0.9};

  @Test
  void anEntrySinksToWhereDecoysAreAsLikelyWrong() {
    double[] demoted = SecondError.demoted(SCORES, PEPS, new double[] {0.5, 0, 0.05, 0, 0});

    assertThat(demoted[0]).isLessThan(2).isGreaterThan(1.99);
    assertThat(Arrays.copyOfRange(demoted, 1, 5)).containsExactly(4, 3, 2, 1);
  }

  @Test
  void theMeanOfTheSecondErrorIsAddedToTheQValues() {
    ErrorRates rates = new ErrorRates(new double[] {0.01, 0.01, 0.02, 0.2, 0.5}, PEPS);
    boolean[] decoy = {false, false, false, true, false};

    ErrorRates both =
        SecondError.added(rates, SCORES, decoy, PEPS, new double[] {0, 0.02, 0.1, 0.5, 0});

    // 0.02 over two targets; then 0.02 + 0.1 * 0.9 over three. The decoy's error is not counted.
    assertThat(both.qValues())
        .containsExactly(
            new double[] {0.01, 0.02, 0.02 + 0.11 / 3, 0.2 + 0.11 / 3, 0.5 + 0.11 / 4},
            within(1e-9));
    assertThat(both.peps()[2]).isCloseTo(0.19, within(1e-9));
  }
}
