package org.swathe.experiment.quant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swathe.experiment.quant.RunFactor.Basis;

class NormalisationTest {
  private static final int PRECURSORS = 3000;

  @ParameterizedTest
  @CsvSource({
    "3, 3, 0.25, 0.45",
    "2, 1, 0.1, 0.6",
    "2, 1, 0.1, 0.4",
    "3, 3, 0.1, 0.3",
    "2, 8, 0.05, 0.3",
    "5, 1, 0.1, 0.3",
    "1, 1, 0.1, 0.3",
    "2, 40, 0.02, 0.1"
  })
  void weakRunsComeOutLevelWithStrongOnes(int strong, int weak, double load, double seen) {
    PrecursorAmounts amounts =
        measured(
            strong + weak,
            List.of(),
            (p, run) -> run < strong ? 1 : p < seen * PRECURSORS ? load : 0);
    amounts.normalise(Normalisation.RT, p -> false);
    assertThat(amounts.factor(strong).overall() / amounts.factor(0).overall() * load)
        .isCloseTo(1, within(0.03));
    assertThat(amounts.factor(0).note()).isEmpty();
    assertThat(amounts.factor(strong).note().contains("is scaled up")).isEqualTo(load < 0.2);
  }

  @ParameterizedTest
  @CsvSource({"2, 2", "2, 4", "6, 2", "6, 0.25"})
  void aDriftIsRemovedAndAThirdThatChangesOneWayIsKept(int runs, double change) {
    ToDoubleBiFunction<Integer, Integer> drift =
        (p, run) -> Math.exp(run * (1 - 2 * Math.abs(time(p) - 0.5)) / runs);
    PrecursorAmounts amounts =
        measured(
            runs,
            List.of(),
            (p, run) -> drift.applyAsDouble(p, run) * (p % 3 == 0 && 2 * run >= runs ? change : 1));
    amounts.normalise(Normalisation.RT, p -> false);
    DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
    for (int p = 0; p < 100; p++) {
      double applied = amounts.factor(p, runs - 1, 0) / amounts.factor(p, 0, 0);
      errors.accept(Math.abs(Math.log(applied * drift.applyAsDouble(p, runs - 1))));
    }
    assertThat(errors.getAverage()).isLessThan(0.02);
    // Smoothing rounds the drift's sharp corner.
    assertThat(errors.getMax()).isLessThan(0.08);
  }

  @Test
  void runsWithoutDriftGetOneFactorEach() {
    PrecursorAmounts amounts =
        measured(2, List.of(), (p, run) -> (p % 3 == 0 && run == 1 ? 4 : 1) * (1 + 0.5 * run));
    amounts.normalise(Normalisation.RT, p -> false);
    assertThat(amounts.factor(0).basis()).isEqualTo(Basis.GLOBAL);
    assertThat(amounts.factor(0).overall() / amounts.factor(1).overall())
        .isCloseTo(1.5, within(0.03));
    assertThat(amounts.factor(0).overall() * amounts.factor(1).overall())
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void blanksAreNamedAndNotScaledUpThoughTheyAreMostRuns() {
    PrecursorAmounts amounts = measured(5, List.of(), (p, run) -> run < 2 ? 1 : p < 60 ? 0.001 : 0);
    amounts.normalise(Normalisation.RT, p -> false);
    assertThat(amounts.factor(4).basis()).isEqualTo(Basis.BLANK);
    assertThat(amounts.factor(4).overall()).isCloseTo(1, within(0.02));
    assertThat(amounts.factor(0).overall()).isCloseTo(1, within(0.02));
  }

  @Test
  void aFractionIsComparedOnlyWithTheSameOneOfOtherSamples() {
    List<Fraction> fractions =
        IntStream.range(0, 4)
            .mapToObj(run -> new Fraction("" + run, "s" + run / 2, "f" + run % 2))
            .toList();
    PrecursorAmounts amounts =
        measured(4, fractions, (p, run) -> (run % 2 == 0 ? 1 : 0.1) * (run < 2 ? 1 : 4));
    amounts.normalise(Normalisation.GLOBAL, p -> false);
    for (int run = 0; run < 4; run++) {
      assertThat(amounts.factor(run).overall()).isCloseTo(run < 2 ? 2 : 0.5, within(0.03));
    }
  }

  @Test
  void contaminantsSetNoLevel() {
    PrecursorAmounts amounts = measured(2, List.of(), (p, run) -> run == 1 && p % 4 > 0 ? 9 : 1);
    amounts.normalise(Normalisation.GLOBAL, p -> p % 4 > 0);
    assertThat(amounts.factor(1).overall()).isCloseTo(1, within(0.02));
  }

  @Test
  void runsThatShareTooFewPrecursorsAreLeftAlone() {
    PrecursorAmounts amounts =
        measured(2, List.of(), (p, run) -> p < 5 || p % 2 == run ? 1 + 8 * run : 0);
    amounts.normalise(Normalisation.RT, p -> false);
    assertThat(amounts.factor(1).basis()).isEqualTo(Basis.UNMATCHED);
    assertThat(amounts.factor(1).overall()).isEqualTo(1);
  }

  private static double time(int precursor) {
    return precursor * 0.6180339887 % 1;
  }

  /**
   * With a tenth of noise; {@code response} is by precursor and run, and 0 where it is not seen.
   */
  private static PrecursorAmounts measured(
      int runs, List<Fraction> fractions, ToDoubleBiFunction<Integer, Integer> response) {
    List<String> names = IntStream.range(0, runs).mapToObj(String::valueOf).toList();
    PrecursorAmounts amounts = new PrecursorAmounts(PRECURSORS, new Samples(names, fractions));
    Random random = new Random(1);
    for (int p = 0; p < PRECURSORS; p++) {
      amounts.addTime(p, time(p));
      for (int run = 0; run < runs; run++) {
        double noise = Math.exp(0.1 * random.nextGaussian());
        amounts.set(p, run, 1e7 / (1 + p) * response.applyAsDouble(p, run) * noise, 1, 1);
      }
    }
    return amounts;
  }
}
