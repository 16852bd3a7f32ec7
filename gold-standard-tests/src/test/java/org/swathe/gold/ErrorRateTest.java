package org.swathe.gold;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swathe.report.validate.Figures;
import org.swathe.simulator.Scenario;
import org.swathe.simulator.Scenario.Contents;
import org.swathe.simulator.StudyDesign;

class ErrorRateTest {
  @TempDir Path folder;

  @Test
  void qValuesHoldWhenMostOfTheLibraryIsAbsent() {
    Trial trial = Trial.of(Trial.SMALL.sized(new Contents(10_000, 0.35, 3000, 11), 5), folder);
    Figures figures = trial.validate(trial.search("results", "--report-q", 0.1)).overall();
    Trial.assertSound(figures);
    Trial.assertErrorHolds(figures.curve().at(0.05), 0.05);
    Trial.assertErrorHolds(figures.curve().at(0.1), 0.1);
  }

  @Test
  void aBlankGivesNoMoreThanItsStandards() {
    Scenario blank = Scenario.of(StudyDesign.BLANK).sized(new Contents(2000, 1, 4000, 11), 3);
    assertThat(Trial.of(blank, folder).figures().get(Figures.Name.FALSE)).isZero();
  }

  @Test
  void absentProteinsAreNotCarriedIntoOtherRuns() {
    Scenario scenario =
        Scenario.of(StudyDesign.MISSING).sized(new Contents(2500, 0.8, 1500, 11), 3);
    Trial trial = Trial.of(scenario.repeated(2, 2), folder);
    Figures lacking = trial.validate(trial.search("results")).figures().get(1);
    assertThat(lacking.group()).isEqualTo("B");
    Trial.assertSound(lacking);
  }

  @Test
  void aLabelledFormNeedsEvidenceOfItsOwn() {
    Scenario pairs = Scenario.of(StudyDesign.HEAVY).sized(new Contents(3000, 0.8, 1000, 11), 3);
    Trial.assertSound(Trial.of(pairs, folder).figures());
  }
}
