package org.swathe.classifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.swathe.base.Workers;

class ClassifierTest {
  private static final Tables RICH = Tables.simulate(3000, 1, 1500, 16, 1);

  private static Classification classify(ScoreTable table, Learner learner) {
    return Classifier.classify(
        table, ClassifierSettings.DEFAULTS.withLearner(learner), Workers.SERIAL);
  }

  private static int found(Tables tables, Learner learner) {
    return tables.passing(classify(tables.table(), learner), 0.02).right();
  }

  @ParameterizedTest
  @EnumSource(names = "NONE", mode = EnumSource.Mode.EXCLUDE)
  void everyLearnerBeatsTheStartScoreAtAnyThreadCount(Learner learner) {
    ClassifierSettings settings = ClassifierSettings.DEFAULTS.withLearner(learner);
    Classification result = Classifier.classify(RICH.table(), settings, new Workers(3));
    Tables.Passing passing = RICH.passing(result, 0.02);

    assertThat(passing.right()).isGreaterThan(found(RICH, Learner.NONE) * 105 / 100);
    assertThat(passing.wrong()).isLessThan(passing.right() * 3 / 100);
    assertThat(result.learner()).isEqualTo(learner == Learner.AUTO ? Learner.NETWORK : learner);
    assertThat(result.scores()).isEqualTo(classify(RICH.table(), learner).scores());
    assertThat(Arrays.stream(result.importance()).sum()).isCloseTo(1, within(1e-9));
    assertThat(result.importance()[0]).isGreaterThan(result.importance()[14]);
    assertThat(result.importance()[15]).as("the constant column").isZero();
  }

  @Test
  void theNetworkUsesWhatNoLineCan() {
    Tables large = Tables.simulate(12_000, 1, 6000, 16, 1);
    assertThat(found(large, Learner.NETWORK)).isGreaterThan(found(large, Learner.LDA) * 105 / 100);
  }

  @Test
  void randomHalvesDoAboutAsWellAsFolds() {
    ClassifierSettings halves =
        new ClassifierSettings(
            Learner.LDA, CrossValidation.RANDOM_SAMPLE, NullModel.NORMAL, QMethod.STOREY, 1);
    Classification result = Classifier.classify(RICH.table(), halves, Workers.SERIAL);
    assertThat(RICH.passing(result, 0.02).right()).isCloseTo(found(RICH, Learner.LDA), within(50));
  }

  @ParameterizedTest
  @EnumSource(CrossValidation.class)
  void familiesStayTogetherAndAreHeldOutEquallyOften(CrossValidation kind) {
    List<Split> splits =
        Split.of(
            RICH.table(),
            new ClassifierSettings(Learner.LDA, kind, NullModel.NORMAL, QMethod.STOREY, 3));
    for (int group = 0; group < RICH.table().groups(); group += 2) {
      int target = group;
      assertThat(splits.stream().filter(split -> split.holdsOut(target)).toList())
          .hasSize(splits.size() / splits.get(0).folds())
          .allMatch(split -> split.holdsOut(target + 1));
    }
  }

  @Test
  void noiseColumnsDoNotLetFalseTargetsOutscoreDecoys() {
    int falseTargets = 0;
    int decoys = 0;
    for (int seed = 0; seed < 6; seed++) {
      Tables tables = Tables.simulate(1500, 1, 150, 80, seed);
      double[] best = tables.table().bestScores(classify(tables.table(), Learner.NETWORK).scores());
      int[] unfindable =
          Arrays.stream(ScoreOrder.descending(best)).filter(g -> g >= 300).limit(100).toArray();
      for (int group : unfindable) {
        decoys += tables.table().decoy()[group] ? 1 : 0;
        falseTargets += tables.table().decoy()[group] ? 0 : 1;
      }
    }
    // A fair coin tossed 600 times: the difference has an SD of 24.5.
    assertThat(falseTargets - decoys).isBetween(-74, 74);
  }

  @ParameterizedTest
  @EnumSource(Learner.class)
  void aBlankKeepsItsStartScoreAndNothingPasses(Learner learner) {
    Tables blank = Tables.simulate(2000, 1, 0, 16, 2);
    Classification result = classify(blank.table(), learner);
    assertThat(result.learner()).isEqualTo(Learner.NONE);
    assertThat(blank.passing(result, 0.05).wrong()).isZero();
  }

  @Test
  void manyDecoysLetASmallLibraryPass() {
    Tables small = Tables.simulate(60, 30, 50, 16, 3);
    Tables.Passing passing = small.passing(classify(small.table(), Learner.AUTO), 0.01);
    assertThat(passing.right()).isGreaterThan(30);
    assertThat(passing.wrong()).isLessThanOrEqualTo(1);
  }

  @Test
  void missingAndInfiniteValuesGiveFiniteScores() {
    Tables tables = Tables.simulate(1000, 1, 600, 16, 4);
    float[] odd = {Float.NaN, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY, Float.MAX_VALUE};
    for (int i = 0; i < 64; i++) {
      tables.table().values()[i * 301] = odd[i / 16];
    }
    Classification result = classify(tables.table(), Learner.NETWORK);
    assertThat(Arrays.stream(tables.table().bestScores(result.scores())).allMatch(Double::isFinite))
        .isTrue();
    assertThat(tables.passing(result, 0.05).right()).isGreaterThan(450);
  }

  @ParameterizedTest
  @CsvSource({"0", "1", "5"})
  void tinyTablesKeepTheirStartScore(int targets) {
    ScoreTable table = Tables.simulate(targets, 1, targets, 4, 5).table();
    Classification result = classify(table, Learner.AUTO);
    assertThat(result.learner()).isEqualTo(Learner.NONE);
    assertThat(result.scores()).hasSize(table.rows());
  }
}
