package org.swathe.umpire.signal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FeatureFiltersTest {
  @Test
  void fractionalMassFollowsThePublishedBounds() {
    // At 1000 Da with d = 0.1, L = 0.326 and H = 0.694.
    assertThat(FractionalMass.isPeptideLike(1000.32, 0.1)).isFalse();
    assertThat(FractionalMass.isPeptideLike(1000.33, 0.1)).isTrue();
    assertThat(FractionalMass.isPeptideLike(1000.69, 0.1)).isTrue();
    assertThat(FractionalMass.isPeptideLike(1000.70, 0.1)).isFalse();
  }

  @Test
  void theBandWrapsAroundAWholeDalton() {
    // At 2000 Da, L = 0.752 and H = 0.221.
    assertThat(FractionalMass.isPeptideLike(2000.8, 0.1)).isTrue();
    assertThat(FractionalMass.isPeptideLike(2001.2, 0.1)).isTrue();
    assertThat(FractionalMass.isPeptideLike(2000.5, 0.1)).isFalse();
  }

  @Test
  void aPatternThatStartsTooEarlyFails() {
    // A peptide of 1000 Da has about 45 carbons, so its isotopes are near 100 : 53 : 16.
    assertThat(IsotopePattern.fit(1000, new float[] {100, 53, 16}, 3)).isEqualTo(1);
    assertThat(IsotopePattern.fit(1000, new float[] {20, 100, 53}, 3)).isLessThan(0.01);
  }
}
