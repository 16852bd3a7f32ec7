package org.swathe.report.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swathe.chem.ModifiedSequence;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragments;

class BlibFileTest {
  /** PEPTIDEK weighs 927.45493, so with 100 more its m/z is 514.73474 at charge 2. */
  @ParameterizedTest
  @CsvSource({
    "AC(UniMod:4)K, 1, AC[+57.02146]K",
    "(UniMod:1)M(UniMod:35)AK, 1, M[+58.00548]AK",
    "PEPT[Secret]IDEK, 514.734740, PEPT[+100.0",
    "PEPT[Secret]IDEK[Secret], 514.734740, PEPT[+50.0"
  })
  void modificationsAreMassesOnResidues(String sequence, double mz, String written) {
    Assay assay =
        new Assay(
            ModifiedSequence.parse(sequence),
            2,
            mz,
            0,
            Double.NaN,
            List.of(),
            false,
            Fragments.NONE);

    assertThat(BlibFile.withShifts(assay)).startsWith(written);
  }
}
