package org.swathe.peptidoforms.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.swathe.peptidoforms.sites.Explanations.Explanation;

class ExplanationsTest {
  /** Odds of 5 : 1 : 4, so probabilities of 0.5, 0.1 and 0.4. */
  private static final List<Explanation> ALL =
      List.of(
          new Explanation(0, Explanations.NONE, 0, Math.log(5)),
          new Explanation(1, Explanations.NONE, 0, 0),
          new Explanation(0, 2, 0.9f, Math.log(4)));

  @Test
  void aPlacementIsThereInEveryExplanationThatHasIt() {
    Explanations peak = new Explanations(ALL, new double[3]);
    assertThat(peak.presence()).containsExactly(new double[] {0.9, 0.1, 0.4}, within(1e-9));
    assertThat(peak.offsetOf(0)).isZero();
    assertThat(peak.offsetOf(2)).isEqualTo(0.9f);
    assertThat(peak.identities(2, other -> other == 0))
        .containsExactly(new double[] {0.5, 0.1, 0.4}, within(1e-9));
  }

  @Test
  void aPlacementThatHasAnotherPeakLosesItsOdds() {
    assertThat(new Explanations(ALL, new double[] {Math.log(1 / 9.0), 0, 0}).presence()[1])
        .isCloseTo(0.5, within(1e-9));
  }

  @Test
  void theTrustFallsAsFarAsDecoySitesWin() {
    // A lead of 4 that is right 19 times in 20 is worth ln 19, which is 0.74 of it.
    List<Trust.Example> peaks =
        IntStream.range(0, 4000)
            .mapToObj(i -> new Trust.Example(new double[] {0}, new double[] {i % 20 == 0 ? 4 : -4}))
            .toList();
    assertThat(Trust.fit(peaks)).isCloseTo(Math.log(19) / 4, within(0.02));
  }
}
