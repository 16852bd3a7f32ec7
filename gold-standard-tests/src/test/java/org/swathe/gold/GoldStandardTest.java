package org.swathe.gold;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.swathe.report.validate.Figures;
import org.swathe.report.validate.Figures.Name;
import org.swathe.simulator.Scenario;
import org.swathe.simulator.Scenario.Contents;
import org.swathe.simulator.StudyDesign;

/**
 * The DIANA paper's experiment with four dilutions and short runs, held to its published figures.
 */
class GoldStandardTest {
  private static List<Figures> figures;

  @BeforeAll
  static void search(@TempDir Path folder) {
    Scenario reduced =
        Scenario.of(StudyDesign.GOLD_STANDARD)
            .sized(new Contents(342, 1, 2500, 11), 2)
            .repeated(3, 4);
    Trial trial = Trial.of(reduced, folder);
    figures = trial.validate(trial.search("results", "--report-q", 1)).figures();
  }

  @ParameterizedTest
  @CsvSource({"0, water, 0.911, 0.143", "1, yeast, 0.837, 0.090"})
  void sensitivityAndPrecisionOfQuantities(int index, String name, double sensitivity, double cv) {
    Figures background = figures.get(index);
    assertThat(background.group()).isEqualTo(name);
    assertThat(background.get(Name.SENSITIVITY)).isGreaterThan(sensitivity);
    assertThat(background.get(Name.MEDIAN_CV)).isLessThan(cv);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void quantitiesFollowTheDilutions(int index) {
    Figures background = figures.get(index);
    assertThat(background.get(Name.SERIES)).isGreaterThan(100);
    assertThat(background.get(Name.MEDIAN_SLOPE)).isBetween(0.9, 1.1);
    assertThat(background.get(Name.LOW_R_SQUARED)).isGreaterThan(0.96);
  }

  @Test
  void rankingAndErrorRate() {
    Figures all = figures.get(2);
    assertThat(all.get(Name.AUC)).isGreaterThan(0.92);
    Trial.assertErrorHolds(all.curve().at(0.01), 0.01);
  }
}
