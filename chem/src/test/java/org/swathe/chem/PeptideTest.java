package org.swathe.chem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The masses are those listed for these common calibrants. */
class PeptideTest {
  private static final Peptide GLU_FIBRINOPEPTIDE = Peptide.of("EGVNDNEEGFFSAR");

  @ParameterizedTest
  @CsvSource({
    "DRVYIHPF, 1, 1046.5418",
    "RPPGFSPFR, 1, 1060.5687",
    "YGGFL, 1, 556.2766",
    "MRFA, 1, 524.2650",
    "EGVNDNEEGFFSAR, 2, 785.8421",
    "RPVKVYPNGAEDESAEAFPLEF, 1, 2465.1983"
  })
  void precursors(String sequence, int charge, double mz) {
    assertThat(Peptide.of(sequence).mz(charge)).isCloseTo(mz, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"Y, 1, 175.1190", "Y, 6, 684.3464", "Y, 11, 1285.5444", "B, 2, 187.0713"})
  void fragments(IonType type, int number, double mz) {
    assertThat(GLU_FIBRINOPEPTIDE.fragmentMz(type, number, 1)).isCloseTo(mz, within(1e-4));
  }

  @Test
  void theA4IonOfLeucineEnkephalin() {
    assertThat(Peptide.of("YGGFL").fragmentMz(IonType.A, 4, 1)).isCloseTo(397.1870, within(1e-4));
  }

  @Test
  void aModificationCountsInTheFragmentsThatHoldIt() {
    Peptide plain = Peptide.of("ACK");
    Peptide modified =
        new Peptide(
            "ACK",
            List.of(
                new Peptide.Site(1, Modification.CARBAMIDOMETHYL),
                new Peptide.Site(Peptide.N_TERMINUS, Modification.ACETYL)));
    assertThat(modified.modifiedSequence()).isEqualTo("(UniMod:1)AC(UniMod:4)K");
    assertThat(modified.fragmentMz(IonType.Y, 1, 1)).isCloseTo(147.1128, within(1e-4));
    assertThat(modified.fragmentMz(IonType.B, 1, 1) - plain.fragmentMz(IonType.B, 1, 1))
        .isCloseTo(42.0106, within(1e-4));
    assertThat(modified.mass() - plain.mass()).isCloseTo(99.0320, within(1e-4));
  }

  @Test
  void anUnknownResidueSpoilsOnlyItsOwnFragments() {
    assertThat(Peptide.of("AXK").mass()).isNaN();
    assertThat(Peptide.of("AXK").fragmentMz(IonType.B, 1, 1)).isCloseTo(72.0444, within(1e-4));
  }
}
