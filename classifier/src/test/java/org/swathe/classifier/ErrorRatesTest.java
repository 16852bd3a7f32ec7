package org.swathe.classifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ErrorRatesTest {
  private static final boolean T = false;
  private static final boolean D = true;

  @Test
  void targetDecoyMatchesAHandCalculation() {
    // Going down, (decoys + 1) / targets is 1/1, 1/2, 1/3, then 2/4 for the tie, 2/5 and 3/5.
    double[] scores = {9, 8, 7, 6, 6, -1, -2};
    boolean[] decoy = {T, T, T, T, D, T, D};
    assertThat(QValues.targetDecoy(scores, decoy, 1))
        .containsExactly(
            new double[] {1 / 3.0, 1 / 3.0, 1 / 3.0, 0.4, 0.4, 0.4, 0.6}, within(1e-12));
    assertThat(QValues.targetDecoy(scores, decoy, 10)[0]).isCloseTo(1 / 30.0, within(1e-12));
  }

  @Test
  void storeyWithAllNullIsBenjaminiHochberg() {
    assertThat(QValues.storey(new double[] {0.04, 0.01, 0.03, 0.5}, 1))
        .containsExactly(new double[] {0.16 / 3, 0.04, 0.16 / 3, 0.5}, within(1e-12));
  }

  @Test
  void storeyMatchesTheReferenceValues() throws IOException {
    Path file =
        Path.of(
            System.getProperty("swathe.shared", ""), "real/pyprophet-scores/storey-qvalues.csv");
    assumeTrue(Files.exists(file));
    List<String[]> rows =
        Files.readAllLines(file).stream().skip(1).map(line -> line.split(",")).toList();
    double[] p = rows.stream().mapToDouble(row -> Double.parseDouble(row[0])).toArray();
    double[] q = rows.stream().mapToDouble(row -> Double.parseDouble(row[1])).toArray();
    assertThat(QValues.storey(p)).containsExactly(q, within(1e-4));
  }

  @Test
  void nullModelsGiveTheTailsOfTheirDistributions() {
    double[] normal = new double[200_000];
    SplittableRandom random = new SplittableRandom(1);
    Arrays.setAll(normal, i -> random.nextGaussian());
    double[] skewed = Arrays.stream(normal).map(z -> Math.exp(0.4 * z) - 3).toArray();
    // The 1% point of the standard normal distribution is 2.3263.
    assertThat(NullModel.NORMAL.pValues(normal).applyAsDouble(2.3263))
        .isCloseTo(0.01, within(5e-4));
    assertThat(NullModel.LOG_NORMAL.pValues(skewed).applyAsDouble(Math.exp(0.4 * 2.3263) - 3))
        .isCloseTo(0.01, within(5e-4));
    assertThat(NullModel.NON_PARAMETRIC.pValues(new double[] {3, 1, 2}).applyAsDouble(2))
        .isEqualTo(0.75);
  }

  @ParameterizedTest
  @EnumSource(QMethod.class)
  void pepsMatchAKnownMixture(QMethod method) {
    // Nulls are N(0, 1) and a tenth of the targets N(3, 1): the odds of true are e^(3s - 4.5) / 9.
    SplittableRandom random = new SplittableRandom(2);
    double[] scores = new double[200_000];
    boolean[] decoy = new boolean[scores.length];
    for (int i = 0; i < scores.length; i++) {
      decoy[i] = i % 2 == 1;
      scores[i] = random.nextGaussian() + (i % 20 == 0 ? 3 : 0);
    }
    ClassifierSettings settings =
        new ClassifierSettings(
            Learner.NONE, CrossValidation.K_FOLD, NullModel.NON_PARAMETRIC, method, 1);
    ErrorRates rates = ErrorRates.estimate(scores, decoy, 1, settings);
    int[] high =
        IntStream.range(0, scores.length).filter(i -> !decoy[i] && scores[i] > 2).toArray();
    double miss =
        Arrays.stream(high)
            .mapToDouble(
                i -> Math.abs(rates.peps()[i] - 1 / (1 + Math.exp(3 * scores[i] - 4.5) / 9)))
            .sum();
    assertThat(miss / high.length).isLessThan(0.04);
    int[] passing = Arrays.stream(high).filter(i -> rates.qValues()[i] <= 0.05).toArray();
    assertThat(Arrays.stream(passing).filter(i -> i % 20 != 0).count() / (double) passing.length)
        .isBetween(0.035, 0.06);
  }

  @Property(tries = 200, seed = "1")
  void betterScoresNeverGetWorseRates(
      @ForAll long seed,
      @ForAll @IntRange(max = 60) int size,
      @ForAll QMethod method,
      @ForAll NullModel nullModel) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] scores = random.ints(size, -8, 8).asDoubleStream().toArray();
    boolean[] decoy = new boolean[size];
    for (int i = 0; i < size; i++) {
      decoy[i] = random.nextInt(-8, 8) > scores[i];
    }
    ErrorRates rates =
        ErrorRates.estimate(
            scores,
            decoy,
            2,
            new ClassifierSettings(Learner.NONE, CrossValidation.K_FOLD, nullModel, method, 1));
    int[] order = ScoreOrder.descending(scores);
    assertThat(Arrays.stream(order).mapToDouble(i -> -scores[i]).toArray()).isSorted();
    for (double[] values : List.of(rates.qValues(), rates.peps())) {
      assertThat(Arrays.stream(order).mapToDouble(i -> values[i]).toArray()).isSorted();
      assertThat(Arrays.stream(values).allMatch(value -> value >= 0 && value <= 1)).isTrue();
    }
  }
}
