package org.swathe.building;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.swathe.umpire.library.ErrorFloor;
import org.swathe.umpire.library.ErrorFloor.Rates;

class ErrorFloorTest {
  private static final ErrorFloor FLOOR =
      new ErrorFloor(
          Map.of("PEPTIDEK2", new Rates(0.001, 0.3), "SAMPLER2", new Rates(0.008, 0.1)),
          Map.of("P1", 0.002, "P2", 0.04));

  @Test
  void whatIsNotListedTakesTheHighestRates() {
    assertThat(FLOOR.precursorQ("UNKNOWNK2")).isEqualTo(0.008);
    assertThat(FLOOR.precursorPep("UNKNOWNK2")).isEqualTo(0.3);
    assertThat(FLOOR.proteinQ("P3")).isEqualTo(0.04);
    assertThat(ErrorFloor.NONE.precursorQ("UNKNOWNK2")).isZero();
  }

  @Test
  void anotherSpellingOfIAndLHasTheSameFloor() {
    assertThat(FLOOR.precursorQ("PEPTLDEK2")).isEqualTo(0.001);
  }
}
