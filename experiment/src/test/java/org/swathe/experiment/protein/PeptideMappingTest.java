package org.swathe.experiment.protein;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swathe.assays.PrecursorTable;
import org.swathe.chem.Enzyme;
import org.swathe.chem.Peptide;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragments;
import org.swathe.traml.Protein;

class PeptideMappingTest {
  private static final String FASTA =
      """
      >sp|P1|A_B
      MKADEIFGKSTVWYR
      >P2
      GGRADELFGKAASTVWYRNNQQH
      >rev_P3
      KADELFGK
      """;

  @ParameterizedTest
  @CsvSource({
    "ADELFGK, '', P1;P2",
    "STVWYR, '', P1",
    "VWYRNN, '', P2",
    "WWWWWK, '', ''",
    "ADELFGK, X, X"
  })
  void findsTheProteinsThatALibraryLacks(
      String sequence, String given, String expected, @TempDir Path folder) throws IOException {
    Path fasta = Files.writeString(folder.resolve("p.fasta"), FASTA);
    List<Protein> own = given.isEmpty() ? List.of() : List.of(Protein.of(given));
    PrecursorTable table =
        PrecursorTable.of(
            List.of(new Assay(Peptide.of(sequence), 2, 400, 0, 0, own, false, Fragments.NONE)));
    List<String> notes = new ArrayList<>();
    PeptideMapping.complete(table, () -> new ProteinCatalogue(fasta, Enzyme.TRYPSIN), notes::add);
    assertThat(String.join(";", table.proteins(0).stream().map(Protein::accession).toList()))
        .isEqualTo(expected);
    assertThat(notes).hasSize(given.isEmpty() ? 2 : 0);
  }
}
