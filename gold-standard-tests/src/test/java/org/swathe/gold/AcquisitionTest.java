package org.swathe.gold;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.swathe.simulator.Acquisition;
import org.swathe.simulator.Instrument;
import org.swathe.simulator.Scenario;
import org.swathe.simulator.Scenario.Contents;

class AcquisitionTest {
  @TempDir Path folder;

  /** Narrow windows are searched with the ion trap, and fixed ones by most other tests. */
  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"DDA", "NARROW", "FIXED"})
  void eachKindOfDiaGivesTheAnswers(Acquisition acquisition) {
    Scenario scenario = Trial.SMALL.sized(new Contents(1000, 0.7, 600, 11), 2).with(acquisition);
    Trial.assertSound(Trial.of(scenario, folder).figures());
  }

  @Test
  void timeOfFlight() {
    Trial.assertSound(Trial.of(Trial.SMALL.with(Instrument.TOF), folder).figures());
  }

  @Test
  void anIonTrapNeedsNoTolerance() {
    Scenario trap = Trial.SMALL.with(Acquisition.NARROW).with(Instrument.ION_TRAP);
    Trial.assertSound(Trial.of(trap.sized(new Contents(1000, 0.7, 600, 11), 3), folder).figures());
  }

  @Test
  void aDdaRunIsCalledWhatItIs() {
    Trial.Outcome outcome =
        Trial.of(Trial.SMALL.with(Acquisition.DDA), folder).trySearch("results");
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.log()).contains("DDA");
  }
}
