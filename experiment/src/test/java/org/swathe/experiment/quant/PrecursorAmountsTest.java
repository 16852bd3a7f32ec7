package org.swathe.experiment.quant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PrecursorAmountsTest {
  @Test
  void fractionsAreSummedAndAProteinHasNoAmountWhereItDoesNotPass() {
    List<Fraction> fractions = List.of(new Fraction("a", "s", "1"), new Fraction("b", "s", "2"));
    PrecursorAmounts amounts =
        new PrecursorAmounts(2, new Samples(List.of("a", "b", "c"), fractions));
    amounts.set(0, 0, 90, 90, 0);
    amounts.set(0, 1, 10, 10, 0);
    amounts.set(1, 1, 20, 20, 0);
    amounts.set(1, 2, 5, 5, 0);
    ProteinAmounts protein = amounts.protein(List.of(0, 1), p -> "PEPTIDEK", run -> run == 1, 0);
    assertThat(protein.maxLfq()).startsWith(120, 120);
    assertThat(protein.maxLfq()[2]).isNaN();
    assertThat(protein.precursors()).containsExactly(2, 2, 0);
    assertThat(protein.peptides()).containsExactly(1, 1, 0);
  }

  @Test
  void topSixSumsTheStrongestOfTheFrequentPrecursors() {
    PrecursorAmounts amounts = new PrecursorAmounts(8, new Samples(List.of("a", "b"), List.of()));
    for (int p = 0; p < 7; p++) {
      amounts.set(p, 0, p + 1, p + 1, 10 * (p + 1));
      amounts.set(p, 1, p + 1, p + 1, Double.NaN);
    }
    // In half of the runs, which is not more than half.
    amounts.set(7, 0, 1000, 1000, 0);
    ProteinAmounts protein =
        amounts.protein(IntStream.range(0, 8).boxed().toList(), String::valueOf, run -> true, 4);
    assertThat(protein.topSix()).containsExactly(27, 27);
    assertThat(protein.precursors()).containsExactly(8, 7);
    assertThat(protein.ibaq()).containsExactly(1028 / 4f, 28 / 4f);
    assertThat(protein.ms1TopSix()[0]).isEqualTo(270);
    assertThat(protein.ms1Ibaq()[0]).isEqualTo(70);
    assertThat(protein.ms1Ibaq()[1]).isNaN();
    assertThat(amounts.protein(List.of(0), String::valueOf, run -> true, 0).ibaq()[0]).isNaN();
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
