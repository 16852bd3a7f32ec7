package org.swathe.engine.diana;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class RatioScorerTest {
  private final RatioScorer scorer = new RatioScorer();

  @Test
  void scoresOnePairAsByHand() {
    float[][] traces = {{0, 0, 2, 6, 4, 0, 0, 9}, {0, 0, 1, 3, 2, 0, 0, 1}};
    scorer.score(traces, 2, new float[] {2, 1}, 8, 2, 5);
    // Agreement is 00111000: it continues with 3/5, begins with 2/6, and holds 5/11 of the time.
    assertThat((double) scorer.ratioScore())
        .isCloseTo(-Math.log(5.0 / 11 * 0.6 * 0.6), within(1e-5));
    assertThat(scorer.correlation()).isCloseTo(1, within(1e-5f));
  }

  @Test
  void aRatioAgreesWithinAFactorOfOneAndAHalf() {
    for (float ratio : new float[] {0.66f, 0.67f, 1.49f, 1.51f}) {
      scorer.score(new float[][] {{0, ratio, 0}, {0, 1, 0}}, 2, new float[] {1, 1}, 3, 0, 3);
      assertThat(scorer.ratioScore() > 0).isEqualTo(ratio > 0.665 && ratio < 1.5);
    }
  }

  @Test
  void correlatesTheTracesAfterRemovingInterference() {
    float[][] traces = {{1, 3, 2}, {1, 3, 2}, {1, 3, 2}, {50, 3, 2}};
    scorer.score(traces, 4, new float[] {1, 1, 1, 1}, 3, 0, 3);
    assertThat(scorer.correlation()).isCloseTo(1, within(1e-5f));
  }

  @Test
  void aFlatTraceCountsAsUncorrelated() {
    float[][] traces = {{1, 2, 3}, {30, 10, 20}, {0, 0, 0}};
    scorer.score(traces, 3, new float[] {1, 1, 1}, 3, 0, 3);
    assertThat(scorer.ratioScore()).isZero();
    assertThat(scorer.correlation()).isCloseTo(-0.5f / 3, within(1e-5f));
  }

  @Test
  void earlierCallsChangeNoScore() {
    Random random = new Random(1);
    float[] expected = {1, 1, 1, 1, 1, 1};
    for (int round = 0; round < 300; round++) {
      int length = 10 + random.nextInt(55);
      float[][] traces = new float[2 + random.nextInt(5)][length];
      for (float[] trace : traces) {
        for (int t = 0; t < length; t++) {
          trace[t] = random.nextInt(4);
        }
      }
      RatioScorer fresh = new RatioScorer();
      fresh.score(traces, traces.length, expected, length, length - 7, length);
      scorer.score(traces, traces.length, expected, length, length - 7, length);
      assertThat(scorer.ratioScore()).isEqualTo(fresh.ratioScore()).isFinite();
      assertThat(scorer.correlation()).isEqualTo(fresh.correlation()).isBetween(-1.001f, 1.001f);
    }
  }
}
