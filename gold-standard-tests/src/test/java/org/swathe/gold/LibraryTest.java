package org.swathe.gold;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.swathe.formats.LibraryFiles;
import org.swathe.report.validate.Figures;
import org.swathe.simulator.Scenario;
import org.swathe.simulator.Scenario.Contents;
import org.swathe.simulator.Simulation;

class LibraryTest {
  private static final Scenario TINY = Trial.SMALL.sized(new Contents(600, 0.7, 600, 11), 2);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {10, 100})
  void aVerySmallLibraryGivesAResultAndAnExplanation(int precursors) {
    Trial trial = Trial.of(TINY.sized(new Contents(precursors, 0.8, 600, 11), 2), folder);
    Trial.Outcome outcome = trial.trySearch("results", "--report-q", 1);
    assertThat(outcome.status()).as(outcome.log()).isZero();
    assertThat(outcome.log()).containsIgnoringCase("decoys");
    Figures figures = trial.validate(folder.resolve("results/report.tsv")).overall();
    assertThat(figures.curve().sensitivity(figures.curve().at(1))).isGreaterThan(0.9);
    Trial.assertErrorHolds(figures.curve().at(0.01), 0.01);
  }

  @Test
  void everyEntryMayBePresent() {
    Trial.assertSound(Trial.of(TINY.sized(new Contents(600, 1, 0, 11), 2), folder).figures());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2})
  void standardsMayBeAbsentOrFew(int standards) {
    Scenario scenario = TINY.sized(new Contents(600, 0.7, 600, standards), 2);
    Trial.assertSound(Trial.of(scenario, folder).figures());
  }

  @Test
  void standardsMayBeListedButNotInjected() {
    Trial trial = Trial.of(TINY.sized(new Contents(600, 0.7, 600, 0), 2), folder);
    Path standards = folder.resolve("irt.tsv");
    LibraryFiles.write(standards, new Simulation(TINY).standards());
    Trial.assertSound(trial.validate(trial.search("results", "--irt", standards)).overall());
  }
}
