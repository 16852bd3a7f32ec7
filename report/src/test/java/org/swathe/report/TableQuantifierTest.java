package org.swathe.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swathe.base.BadInputException;
import org.swathe.base.io.Table;
import org.swathe.base.io.TableReader;
import org.swathe.chem.Digestion;
import org.swathe.experiment.merge.QuantifiedProtein;
import org.swathe.experiment.protein.ProteinCatalogue;
import org.swathe.experiment.quant.Normalisation;
import org.swathe.report.TableQuantifier.Grouping;
import org.swathe.report.TableQuantifier.Quantified;
import org.swathe.report.export.Design;
import org.swathe.report.read.CanonicalNames;

class TableQuantifierTest {
  private static final ProteinCatalogue NO_FASTA =
      new ProteinCatalogue(null, Digestion.DEFAULTS.enzyme());

  @TempDir private Path folder;

  @Test
  void reproducesTheRatiosOfDiaNnsMaxLfq() {
    Path report =
        Path.of(System.getProperty("swathe.shared", ""), "real/quantities/diann-report.tsv.gz");
    assumeTrue(Files.exists(report));
    Quantified ours = new TableQuantifier(Grouping.GENES, 1, null, NO_FASTA, null).quantify(report);
    Map<String, double[]> theirs = new HashMap<>();
    try (Table table = TableReader.open(report, "Genes")) {
      while (table.next()) {
        int run = ours.runs().indexOf(CanonicalNames.run(table.text(table.require("File.Name"))));
        theirs.computeIfAbsent(table.text(table.require("Genes")), gene -> new double[3])[run] =
            table.number(table.require("Genes.MaxLFQ"), 0);
      }
    }
    List<Double> differences = new ArrayList<>();
    for (QuantifiedProtein protein : ours.proteins()) {
      double[] expected = theirs.get(protein.group().genes());
      float[] actual = protein.amounts().maxLfq();
      for (int run = 1; run < 3; run++) {
        if (expected[0] > 0 && expected[run] > 0) {
          differences.add(Math.log(actual[run] / actual[0] / (expected[run] / expected[0])));
        }
      }
    }
    assertThat(differences)
        .hasSizeGreaterThan(200)
        .allSatisfy(difference -> assertThat(difference).isCloseTo(0, within(0.01)));
  }

  @Test
  void genesThatTheTableLacksComeFromTheFastaFile() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("report.tsv"),
            """
            Run\tPrecursor.Id\tProtein.Group\tPrecursor.Quantity
            a\tPEPTIDEK2\tP1\t10
            a\tELVISK2\tP2\t30
            """);
    Path fasta =
        Files.writeString(
            folder.resolve("p.fasta"), ">sp|P1|A_X GN=ABC\nPEPTIDEK\n>sp|P2|B_X GN=ABC\nELVISK\n");
    ProteinCatalogue named = new ProteinCatalogue(fasta, Digestion.DEFAULTS.enzyme());
    List<QuantifiedProtein> genes =
        new TableQuantifier(Grouping.GENES, 0.01, Normalisation.RT, named, null)
            .quantify(table)
            .proteins();
    assertThat(genes).extracting(gene -> gene.group().genes()).containsExactly("ABC");
    assertThat(genes.get(0).amounts().maxLfq()).containsExactly(40);
  }

  /** Run b has twice a's quantities, and the table's own normalisation leaves it at 1.5 times. */
  @ParameterizedTest
  @CsvSource({", false, 1.5", "GLOBAL, false, 1", "NONE, false, 2", ", true, 1"})
  void theTablesNormalisationGivesWayToTheUsers(
      @Nullable Normalisation asked, boolean contaminants, double ratio) throws IOException {
    List<Path> files =
        contaminants ? List.of(Files.writeString(folder.resolve("c.fasta"), ">X\nAAK")) : List.of();
    ProteinCatalogue catalogue = new ProteinCatalogue(files, files, Digestion.DEFAULTS.enzyme());

    float[] amounts = amounts(new TableQuantifier(Grouping.GROUP, 0.01, asked, catalogue, null));

    assertThat((double) amounts[1] / amounts[0]).isCloseTo(ratio, within(1e-4));
  }

  @Test
  void fractionsAreSummedAsMeasured() throws IOException {
    Design design =
        Design.read(
            Files.writeString(folder.resolve("d.csv"), "Run,Condition,Fraction\na,A,1\nb,A,2"));

    assertThat(amounts(new TableQuantifier(Grouping.GROUP, 0.01, null, NO_FASTA, design)))
        .containsOnly(20 * (10 + 20));
  }

  private float[] amounts(TableQuantifier quantifier) throws IOException {
    StringBuilder text =
        new StringBuilder("Run,Precursor.Id,Protein.Group,Precursor.Quantity,Precursor.Normalised");
    for (int p = 0; p < 20; p++) {
      String id = "A".repeat(p) + "PEPTIDEK2";
      text.append("\na," + id + ",P1,10,10\nb," + id + ",P1,20,15");
    }
    Path table = Files.writeString(folder.resolve("report.csv"), text);
    return quantifier.quantify(table).proteins().get(0).amounts().maxLfq();
  }

  @Test
  void leavesOutDoubtfulRowsAndZeros() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("report.tsv"),
            """
            Run\tPrecursor.Id\tProtein.Group\tQ.Value\tPrecursor.Quantity
            a\tPEPTIDEK2\tP1\t0.001\t10
            b\tPEPTIDEK2\tP1\t0.001\t30
            c\tPEPTIDEK2\tP1\t0.001\t0
            b\tELVISK2\tP1\t0.5\t999
            """);
    Quantified result =
        new TableQuantifier(Grouping.GROUP, 0.01, Normalisation.RT, NO_FASTA, null).quantify(table);
    assertThat(result.runs()).containsExactly("a", "b", "c");
    assertThat(result.proteins().get(0).amounts().maxLfq()).startsWith(10, 30);
    assertThat(result.proteins().get(0).amounts().maxLfq()[2]).isNaN();
    assertThatThrownBy(
            () ->
                new TableQuantifier(Grouping.GENES, 0.01, Normalisation.RT, NO_FASTA, null)
                    .quantify(table))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("a quantity and a gene");
  }
}
