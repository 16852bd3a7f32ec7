package org.swathe.chem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.swathe.base.BadInputException;

class ToleranceTest {
  @ParameterizedTest
  @CsvSource({
    "20ppm, 0.01, 20ppm",
    "' 7.5 PPM', 0.00375, 7.5ppm",
    ".05Th, 0.05, 0.05Th",
    "1da, 1, 1Th"
  })
  void isReadAndShown(String text, double halfWidthAt500, String shown) {
    assertThat(Tolerance.parse(text).halfWidth(500)).isCloseTo(halfWidthAt500, within(1e-12));
    assertThat(Tolerance.parse(text)).hasToString(shown);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "20", "ppm", "0ppm", "-5ppm", "20 mDa"})
  void needsAPositiveNumberAndAUnit(String text) {
    assertThatThrownBy(() -> Tolerance.parse(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("20ppm");
  }

  @ParameterizedTest
  @CsvSource({"999.989, false", "999.991, true", "1000.009, true", "1000.011, false"})
  void reachesToBothSides(double measured, boolean matches) {
    assertThat(Tolerance.ppm(10).matches(1000, measured)).isEqualTo(matches);
  }
}
