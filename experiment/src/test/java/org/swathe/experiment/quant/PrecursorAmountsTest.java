package org.swathe.experiment.quant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PrecursorAmountsTest {
  @Test
  void normalisationFindsTheLoadingThoughAThirdChangesOneWay() {
    Random random = new Random(1);
    PrecursorAmounts amounts = new PrecursorAmounts(3000, 2);
    for (int p = 0; p < 3000; p++) {
      amounts.set(p, 0, 100 * Math.exp(0.1 * random.nextGaussian()), 1, 1);
      amounts.set(p, 1, (p % 3 == 0 ? 4 : 1) * 150 * Math.exp(0.1 * random.nextGaussian()), 1, 1);
    }
    double[] factors = amounts.normalise();
    assertThat(factors[0] / factors[1]).isCloseTo(1.5, within(0.03));
    assertThat(factors[0] * factors[1]).isCloseTo(1, within(1e-9));
  }

  @Test
  void runsThatShareTooFewPrecursorsAreLeftAlone() {
    PrecursorAmounts amounts = new PrecursorAmounts(1, 2);
    amounts.set(0, 0, 1, 1, 1);
    amounts.set(0, 1, 9, 9, 9);
    assertThat(amounts.normalise()).containsExactly(1, 1);
  }

  @Test
  void topSixSumsTheStrongestOfTheFrequentPrecursors() {
    PrecursorAmounts amounts = new PrecursorAmounts(8, 2);
    for (int p = 0; p < 7; p++) {
      amounts.set(p, 0, p + 1, p + 1, 10 * (p + 1));
      amounts.set(p, 1, p + 1, p + 1, Double.NaN);
    }
    // In half of the runs, which is not more than half.
    amounts.set(7, 0, 1000, 1000, 0);
    ProteinAmounts protein = amounts.protein(IntStream.range(0, 8).boxed().toList(), 4);
    assertThat(protein.topSix()).containsExactly(27, 27);
    assertThat(protein.precursors()).containsExactly(8, 7);
    assertThat(protein.ibaq()).containsExactly(1028 / 4f, 28 / 4f);
    assertThat(protein.ms1TopSix()[0]).isEqualTo(270);
    assertThat(protein.ms1Ibaq()[0]).isEqualTo(70);
    assertThat(protein.ms1Ibaq()[1]).isNaN();
    assertThat(amounts.protein(List.of(0), 0).ibaq()[0]).isNaN();
  }

  @Test
  void anInterferedFragmentBarelyMovesTheQuantity() {
    FragmentChoice choice = new FragmentChoice(1);
    float[] good = {1, 1, 1};
    float[] interfered = {120, 60, 900};
    float[] poor = {1, 1, 0.1f};
    choice.add(0, new float[] {60, 30, 10}, good);
    choice.add(0, new float[] {60, 30, 10}, good);
    choice.add(0, interfered, poor);
    double ratio =
        choice.quantity(0, interfered, poor) / choice.quantity(0, new float[] {60, 30, 10}, good);
    assertThat(ratio).isCloseTo(2, within(0.05));
    assertThat(choice.isWellBehaved(0, 0)).isTrue();
    assertThat(choice.isWellBehaved(0, 2)).isFalse();
  }

  @Test
  void oneRunsQuantityIsThePlainSumAndNoSignalIsNotZero() {
    FragmentChoice choice = new FragmentChoice(2);
    float[] areas = {8, 7, 6, 5, 4, 3, 2, 0};
    choice.add(0, areas, new float[] {0.1f, 1, 1, 1, 1, 1, 1, 1});
    assertThat(choice.quantity(0, areas, new float[0])).isEqualTo(35);
    assertThat(choice.topSix(0, areas)).isEqualTo(27);
    assertThat(choice.quantity(1, new float[] {0, 0}, new float[0])).isNaN();
  }
}
