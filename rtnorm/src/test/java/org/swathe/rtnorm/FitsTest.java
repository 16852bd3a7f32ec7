package org.swathe.rtnorm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class FitsTest {
  private static double[] grid(int n) {
    return IntStream.range(0, n).mapToDouble(i -> 100.0 * i / n).toArray();
  }

  private static double gradient(double x) {
    return 10 * x + 80 * Math.sin(x / 15);
  }

  /** The gradient with noise of SD 3, and one anchor in ten anywhere. */
  private static double[] observed(double[] x) {
    SplittableRandom random = new SplittableRandom(1);
    return Arrays.stream(x)
        .map(
            v ->
                random.nextInt(10) == 0
                    ? random.nextDouble(1000)
                    : gradient(v) + 3 * random.nextGaussian())
        .toArray();
  }

  @Test
  void linesMatchHandCalculations() {
    double[] x = {3, 0, 1, 2};
    double[] y = {9, 0, 1, 4};
    assertThat(LinearFit.leastSquares(x, y).slope()).isCloseTo(3, within(1e-12));
    assertThat(LinearFit.leastSquares(x, y).intercept()).isCloseTo(-1, within(1e-12));
    // With y = 20 last, the slopes are 1, 2, 3, 20/3, 9.5 and 16.
    assertThat(LinearFit.theilSen(x, new double[] {20, 0, 1, 4}).slope())
        .isCloseTo((3 + 20 / 3.0) / 2, within(1e-12));
  }

  @Test
  void theRefitDropsAnOutlier() {
    double[] x = grid(20);
    double[] y = Arrays.stream(x).map(v -> 2 * v + 5).toArray();
    y[8] += 500;
    assertThat(LinearFit.withoutOutliers(x, y).at(1000)).isCloseTo(2005, within(1e-6));
  }

  @Test
  void quantilesInterpolate() {
    assertThat(Quantiles.of(new double[] {4, 1, 3, 2}, 0.75)).isEqualTo(3.25);
    assertThat(Quantiles.median(new double[] {5, 1, 3})).isEqualTo(3);
    assertThat(Quantiles.median(new double[0])).isNaN();
  }

  @Test
  void curvesFollowABentGradientThroughFalseAnchors() {
    double[] x = grid(20_000);
    double[] y = observed(x);
    for (Curve curve : List.of(SegmentedFit.of(x, y), RtAlignment.segmented(x, y).forward())) {
      for (int at = 1; at < 100; at++) {
        assertThat(curve.at(at)).isCloseTo(gradient(at), within(1.5));
      }
    }
  }

  @Test
  void fewAnchorsGiveOneLine() {
    double[] x = grid(49);
    assertThat(SegmentedFit.of(x, observed(x))).isEqualTo(LinearFit.theilSen(x, observed(x)));
  }

  @Test
  void theWindowFollowsTheScatter() {
    // Residuals are uniform within 10 + x, so the 75th percentile of their size is 0.75 of that.
    double[] x = grid(20_000);
    SplittableRandom random = new SplittableRandom(2);
    Curve width =
        WindowWidth.of(
            x, Arrays.stream(x).map(v -> random.nextDouble(-1, 1) * (10 + v)).toArray(), 12);
    assertThat(width.at(20)).isCloseTo(12 + 22.5, within(2.0));
    assertThat(width.at(80)).isCloseTo(12 + 67.5, within(3.0));
    assertThat(width.at(-1000)).isGreaterThan(12);
  }

  @Property(tries = 150, seed = "1")
  void fitsRecoverALineDespiteTies(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 300) int n,
      @ForAll @IntRange(min = 1, max = 12) int distinct) {
    double[] x =
        new SplittableRandom(seed).ints(n, 0, distinct).mapToDouble(i -> 0.1 * i + 0.3).toArray();
    double[] y = Arrays.stream(x).map(v -> 7 - 2 * v).toArray();
    for (Curve curve :
        List.of(LinearFit.withoutOutliers(x, y), LinearFit.theilSen(x, y), SegmentedFit.of(x, y))) {
      assertThat(curve.residuals(x, y)).containsExactly(new double[n], within(1e-6));
      assertThat(curve.at(1e6)).isFinite();
    }
    assertThat(WindowWidth.of(x, y, 1).at(1e6)).isBetween(1.0, 8.0);
  }
}
