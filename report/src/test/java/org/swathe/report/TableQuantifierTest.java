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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swathe.base.BadInputException;
import org.swathe.base.io.Table;
import org.swathe.base.io.TableReader;
import org.swathe.chem.Digestion;
import org.swathe.experiment.merge.QuantifiedProtein;
import org.swathe.experiment.protein.ProteinCatalogue;
import org.swathe.experiment.quant.Normalisation;
import org.swathe.report.TableQuantifier.Grouping;
import org.swathe.report.TableQuantifier.Quantified;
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
    Quantified ours =
        new TableQuantifier(Grouping.GENES, 1, Normalisation.RT, NO_FASTA, null).quantify(report);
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
