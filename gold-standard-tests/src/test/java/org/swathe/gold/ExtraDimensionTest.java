package org.swathe.gold;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swathe.report.validate.Figures;
import org.swathe.simulator.Acquisition;
import org.swathe.simulator.Scenario;
import org.swathe.simulator.Scenario.Contents;

/** Staggering and ion mobility separate what would interfere, so they must pay in a crowded run. */
class ExtraDimensionTest {
  private static final Scenario CROWDED = Trial.SMALL.sized(new Contents(2000, 0.7, 12_000, 11), 2);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"STAGGERED, --no-demultiplex", "MOBILITY, --no-mobility"})
  void usingItFindsClearlyMore(Acquisition acquisition, String ignoring) {
    Trial trial = Trial.of(CROWDED.with(acquisition), folder);
    Figures used = trial.figures();
    Figures ignored = trial.validate(trial.search("ignored", ignoring)).overall();
    Trial.assertErrorHolds(used.curve().at(Trial.Q_VALUE), Trial.Q_VALUE);
    assertThat(used.get(Figures.Name.TRUE)).isGreaterThan(1.05 * ignored.get(Figures.Name.TRUE));
  }
}
