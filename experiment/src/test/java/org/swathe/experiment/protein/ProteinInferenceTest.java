package org.swathe.experiment.protein;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swathe.chem.Enzyme;
import org.swathe.experiment.Fixtures;
import org.swathe.experiment.confidence.Contenders;
import org.swathe.experiment.confidence.Level;
import org.swathe.traml.Protein;

class ProteinInferenceTest {
  @Test
  void joinsIndistinguishableProteinsAndDropsSubsets() {
    assertThat(groups("B;A", "A;B", "C", "C;D")).containsExactly("A;B", "A;B", "C", "C");
  }

  @Test
  void dropsAProteinThatOthersExplainThoughItIsTheLargest() {
    assertThat(groups("A", "A;X", "A;X", "B;X", "B;X", "B"))
        .containsExactly("A", "A", "A", "B", "B", "B");
  }

  @Test
  void aSharedPeptideIsListedUnderTheLargerGroupAndIsEvidenceForNeither() {
    ProteinInference inference = infer(4, "B", "A;B", "A", "A");
    assertThat(inference.group(inference.groupOf(1)).accessions()).isEqualTo("A");
    assertThat(inference.level().entryOf()[1]).isEqualTo(Level.NO_ENTRY);
    assertThat(inference.level().entryOf()[4 + 1]).isEqualTo(Level.NO_ENTRY);
  }

  @Test
  void aDoubtfulPeptideSplitsNoGroupAndDecoysCompeteWithTheirTargetsGroup() {
    ProteinInference inference = infer(1, "A;B", "B", "C");
    assertThat(inference.level().entryOf()).containsExactly(0, 0, 1, 0, 0, 1);
  }

  @Test
  void aFastaFileGivesWhatTheLibraryLacks(@TempDir Path folder) throws IOException {
    Path fasta = folder.resolve("p.fasta");
    // Cut into MAAAAAK, GK (too short) and SSSSSSR.
    Files.writeString(fasta, ">sp|P1|ONE_HUMAN First GN=ONE\nMAAAAAKGKSSSSSSR\n");
    ProteinCatalogue catalogue = new ProteinCatalogue(fasta, Enzyme.parse("trypsin"));
    assertThat(
            catalogue.group(List.of(Protein.of("sp|P1|ONE_HUMAN"), new Protein("P2", "TWO", "G2"))))
        .isEqualTo(new ProteinGroup("sp|P1|ONE_HUMAN;P2", "ONE_HUMAN;TWO", "ONE;G2", 2));
  }

  private static List<String> groups(String... proteins) {
    ProteinInference inference = infer(proteins.length, proteins);
    return IntStream.range(0, proteins.length)
        .mapToObj(assay -> inference.group(inference.groupOf(assay)).accessions())
        .toList();
  }

  private static ProteinInference infer(int confident, String... proteins) {
    Contenders library = Fixtures.library(List.of(proteins));
    return new ProteinInference(
        library,
        Level.peptides(library),
        IntStream.range(0, library.size()).toArray(),
        assay -> assay < confident,
        new ProteinCatalogue(null, Enzyme.parse("trypsin")));
  }
}
