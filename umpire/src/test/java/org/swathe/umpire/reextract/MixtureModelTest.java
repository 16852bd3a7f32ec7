package org.swathe.umpire.reextract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.swathe.rtnorm.Curve;

class MixtureModelTest {
  /** Standard normal scores, of which the first {@code shifted} are raised by 4. */
  private static double[] scores(Random random, int count, int shifted) {
    return IntStream.range(0, count)
        .mapToDouble(i -> random.nextGaussian() + (i < shifted ? 4 : 0))
        .toArray();
  }

  @Test
  void recoversThePosteriorOfTwoNormals() {
    Random random = new Random(1);
    Curve fitted = MixtureModel.fit(scores(random, 20_000, 10_000), scores(random, 20_000, 0), 2);
    for (double score = -1; score <= 6; score += 0.5) {
      double exact = 1 / (1 + Math.exp(8 - 4 * score));
      assertThat(fitted.at(score)).as("at %s", score).isCloseTo(exact, within(0.06));
    }
  }

  @Test
  void targetsLikeTheDecoysAreImprobable() {
    Random random = new Random(2);
    Curve fitted = MixtureModel.fit(scores(random, 5000, 0), scores(random, 5000, 0), 1);
    assertThat(fitted.at(2)).isLessThan(0.2);
  }

  @Property(tries = 30, seed = "1")
  void probabilitiesRiseWithinBounds(
      @ForAll long seed,
      @ForAll @IntRange(max = 40) int targets,
      @ForAll @IntRange(max = 40) int decoys) {
    Random random = new Random(seed);
    Curve fitted =
        MixtureModel.fit(scores(random, targets, targets / 2), scores(random, decoys, 0), 1);
    double[] curve = IntStream.range(-40, 80).mapToDouble(i -> fitted.at(i / 10.0)).toArray();
    assertThat(curve).isSorted();
    assertThat(curve[0]).isGreaterThanOrEqualTo(0);
    assertThat(curve[curve.length - 1]).isLessThanOrEqualTo(1);
  }
}
