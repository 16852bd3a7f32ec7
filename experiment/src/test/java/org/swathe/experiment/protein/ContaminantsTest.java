package org.swathe.experiment.protein;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swathe.chem.Digestion;
import org.swathe.traml.Protein;

class ContaminantsTest {
  /** A slash ends a line. */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          P02769,               >x/K,                        >sp|Cont_P02769|ALBU_BOVIN/AAK, true
          sp|P02769|ALBU_BOVIN, >x/K,                        >CON__P02769/AAK,               true
          sp|P02769|ALBU_BOVIN, >x/K,                        >sp|ALBU_BOVIN|/AAK,            true
          P02768,               >x/K,                        >P02768-1 SWISS-PROT/AAK,       true
          P13645,               >sp|P13645|K1C10_HUMAN/AGK,  >P13645 an old version/AAK,     true
          mine,                 >mine/AAK,                   >theirs/AAK,                    true
          seq1,                 >x/K,                        >seq1/AAK,                      true
          seq1,                 >seq1/AGK,                   >seq1/AAK,                      false
          P02768,               >x/K,                        >P02769/AAK,                    false
          """)
  void areKnownByAccessionOrSequence(
      String protein, String sequences, String contaminants, boolean marked, @TempDir Path folder)
      throws IOException {
    Path fasta = Files.writeString(folder.resolve("p.fasta"), sequences.replace('/', '\n'));
    Path others = Files.writeString(folder.resolve("c.fasta"), contaminants.replace('/', '\n'));
    ProteinCatalogue catalogue =
        new ProteinCatalogue(List.of(fasta, others), List.of(others), Digestion.DEFAULTS.enzyme());

    assertThat(catalogue.anyContaminant(List.of(Protein.of(protein)))).isEqualTo(marked);
  }
}
