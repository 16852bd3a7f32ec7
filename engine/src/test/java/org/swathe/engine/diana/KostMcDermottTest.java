package org.swathe.engine.diana;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KostMcDermottTest {
  /** From SciPy's chi2.logsf, with the covariance summed over every two pairs. */
  @ParameterizedTest
  @CsvSource({
    "3, -1, -0.2097957",
    "3, -20, -8.9763353",
    "6, -5, -0.0726841",
    "6, -17, -1.0810731",
    "6, -60, -7.9793076",
    "12, -100, -2.2807900",
    "32, -2000, -32.3144842",
  })
  void matchesAScaledChiSquare(int transitions, double sumOfLnP, double expected) {
    assertThat(KostMcDermott.lnCombined(sumOfLnP, transitions)).isCloseTo(expected, within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -0.1, -3, -5000})
  void aSinglePairKeepsItsPValue(double lnP) {
    assertThat(KostMcDermott.lnCombined(lnP, 2)).isCloseTo(lnP, within(1e-6));
  }
}
