package org.swathe.decoys;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swathe.base.Workers;
import org.swathe.chem.IonType;
import org.swathe.chem.NeutralLoss;
import org.swathe.chem.Peptide;
import org.swathe.traml.Assay;
import org.swathe.traml.AssayLibrary;
import org.swathe.traml.Fragment;
import org.swathe.traml.Fragments;

class GivenDecoysTest {
  private static Assay assay(String sequence, int charge, boolean decoy) {
    Peptide peptide = Peptide.of(sequence);
    Fragment y4 =
        new Fragment(peptide.fragmentMz(IonType.Y, 4, 1), 1, IonType.Y, 4, 1, NeutralLoss.NONE);
    return new Assay(
        peptide,
        charge,
        peptide.mz(charge),
        0,
        Double.NaN,
        List.of(),
        decoy,
        Fragments.of(List.of(y4)));
  }

  @ParameterizedTest
  @CsvSource({
    "K, 2, Using the library",
    "R, 2, Using the library",
    "A, 2, in last residue",
    "K, 3, in charge",
    "AAAAAAAK, 2, in length"
  })
  void decoysUnlikeTheTargetsAreReplaced(String end, int charge, String note) {
    Random random = new Random(1);
    List<Assay> assays = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      StringBuilder body = new StringBuilder();
      random.ints(8 + i % 3, 0, 14).forEach(r -> body.append("ADEFGHLNQSTVWY".charAt(r)));
      assays.add(assay(body + "K", 2, false));
      assays.add(assay(body.reverse() + end, charge, true));
    }
    SearchLibrary library =
        SearchLibrary.prepare(
            AssayLibrary.of(assays), DecoySettings.DEFAULTS.withPerTarget(1), Workers.SERIAL);
    assertThat(library.notes().get(0)).contains(note);
    assertThat(library.assays())
        .hasSize(400)
        .allMatch(a -> a.charge() == 2 && a.peptide().sequence().matches(".{8,10}[KR]"));
  }
}
