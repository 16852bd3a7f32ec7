package org.swathe.report.html;

import static java.lang.Float.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class PrincipalComponentsTest {
  /** R: {@code prcomp(t(log2(x)))} of the first four runs. The fifth is a blank. */
  @Test
  void theyAreThoseOfPrcompWithoutTheEmptyRun() {
    PrincipalComponents found =
        PrincipalComponents.of(
            List.of(
                new float[] {1, 2, 8, 16, NaN},
                new float[] {4, 4, 2, 1, 9},
                new float[] {2, 8, 4, 4, NaN},
                new float[] {16, 8, 1, 2, NaN},
                new float[] {1, 1, 2, 1, NaN},
                new float[] {7, NaN, NaN, NaN, NaN}),
            5);
    double[][] expected = {
      {2.990714, 1.525796, -2.142439, -2.374071}, {0.6671577, -0.8841336, -0.5662200, 0.7831959}
    };
    for (int component = 0; component < expected.length; component++) {
      double[] scores = found.scores().get(component);
      assertThat(Arrays.stream(scores, 0, 4).map(score -> score * Math.signum(scores[0])).toArray())
          .containsExactly(expected[component], within(1e-4));
      assertThat(scores[4]).isNaN();
    }
    assertThat(found.shares().get(0)).isCloseTo(0.8430857, within(1e-6));
  }
}
