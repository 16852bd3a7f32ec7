package org.swathe.rtnorm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RtAlignmentTest {
  @Test
  void knotsOutOfOrderArePooled() {
    // By hand: (1, 4) and (2, 2) become (1.5, 3).
    Polyline line = new Polyline(new double[] {0, 1, 2, 3}, new double[] {0, 4, 2, 6}).rising();
    assertThat(line.x()).containsExactly(0, 1.5, 3);
    assertThat(line.y()).containsExactly(0, 3, 6);
  }

  @Test
  void neitherCurveFallsOnAShortSlice() {
    Random random = new Random(1);
    for (int n = 20; n < 600; n += 13) {
      // Library RTs scatter by more than the slice is long.
      double[] seconds = random.doubles(n, 600, 660).toArray();
      double[] irt = Arrays.stream(seconds).map(s -> s / 30 + 3 * random.nextGaussian()).toArray();
      for (RtAlignment fit :
          List.of(RtAlignment.segmented(irt, seconds), RtAlignment.linear(irt, seconds))) {
        assertThat(IntStream.range(-20, 60).mapToDouble(fit.forward()::at).toArray()).isSorted();
        assertThat(IntStream.range(550, 700).mapToDouble(fit.backward()::at).toArray()).isSorted();
      }
    }
  }

  @Test
  void aScaleThatRunsBackwardsIsFollowed() {
    double[] x = IntStream.range(0, 200).asDoubleStream().toArray();
    RtAlignment fit = RtAlignment.segmented(x, Arrays.stream(x).map(v -> 7 - 2 * v).toArray());
    assertThat(fit.forward().at(50)).isCloseTo(-93, within(1e-9));
    assertThat(fit.backward().at(-93)).isCloseTo(50, within(1e-9));
  }
}
