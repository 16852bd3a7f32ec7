package org.swathe.chem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MassesTest {
  /** Each residue's formula, weighed with the atomic masses of AME2020. */
  @ParameterizedTest
  @CsvSource({
    "G,2,3,1,1,0", "A,3,5,1,1,0", "S,3,5,1,2,0", "P,5,7,1,1,0", "V,5,9,1,1,0", "T,4,7,1,2,0",
    "C,3,5,1,1,1", "L,6,11,1,1,0", "I,6,11,1,1,0", "N,4,6,2,2,0", "D,4,5,1,3,0", "Q,5,8,2,2,0",
    "K,6,12,2,1,0", "E,5,7,1,3,0", "M,5,9,1,1,1", "H,6,7,3,1,0", "F,9,9,1,1,0", "R,6,12,4,1,0",
    "Y,9,9,1,2,0", "W,11,10,2,1,0", "O,12,19,3,2,0"
  })
  void residuesWeighWhatTheirAtomsDo(char letter, int c, int h, int n, int o, int s) {
    double mass = 12 * c + 1.00782503 * h + 14.003074 * n + 15.99491462 * o + 31.97207117 * s;
    assertThat(Masses.residue(letter)).isCloseTo(mass, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(chars = {'X', 'B', 'Z', 'a', '*', 'é'})
  void otherLettersHaveNoMass(char letter) {
    assertThat(Masses.residue(letter)).isNaN();
  }

  @Property(seed = "1")
  void neutralUndoesMz(
      @ForAll @DoubleRange(min = 50, max = 9000) double mass,
      @ForAll @IntRange(min = 1, max = 9) int charge) {
    assertThat(Masses.neutral(Masses.mz(mass, charge), charge)).isCloseTo(mass, within(1e-9));
  }
}
