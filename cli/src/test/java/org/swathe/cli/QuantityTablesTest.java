package org.swathe.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.swathe.base.Workers;
import org.swathe.chem.Fasta;
import org.swathe.formats.LibraryFiles;

/** Two runs as fractions of one sample, one of whose proteins is a contaminant. */
class QuantityTablesTest {
  @TempDir private static Path folder;
  private static String gene;

  @BeforeAll
  static void search() throws IOException {
    Invocation.in(
            folder,
            "simulate --precursors 400 --replicates 2 --background 0 --minutes 1 --library-format tsv --out @")
        .succeeded();
    String search =
        "search --library @library.tsv --decoys-per-target 1 --classifier lda --out @out"
            + " @sample_1.mzML @sample_2.mzML";
    Invocation.in(folder, search).succeeded();
    String contaminant = column("protein-matrix.tsv", "Protein.Group").get(0);
    gene = column("protein-matrix.tsv", "Genes").get(0);

    Files.writeString(folder.resolve("keratin.fasta"), ">sp|P04264|K2C1_HUMAN\nAAAK\n");
    Files.write(
        folder.resolve("marked.fasta"),
        Fasta.read(folder.resolve("proteins.fasta")).stream()
            .filter(entry -> entry.accession().equals(contaminant))
            .map(entry -> ">Cont_1\n" + entry.sequence())
            .toList());
    Files.writeString(
        folder.resolve("design.csv"),
        "Run,Condition,Sample,Fraction\nsample_1,-IFN,liver,1\nsample_2,-IFN,liver,2\n");
    Invocation.in(
            folder,
            search
                + " --fasta @keratin.fasta --fasta @proteins.fasta --contaminants @marked.fasta"
                + " --design @design.csv --export msstats,blib")
        .succeeded();
  }

  private static List<String> column(String file, String name) {
    return Invocation.column(folder.resolve("out").resolve(file), name);
  }

  private static double sum(String file, String name) {
    return column(file, name).stream()
        .filter(cell -> !cell.isEmpty())
        .mapToDouble(Double::parseDouble)
        .sum();
  }

  @Test
  void fractionsAreNotNormalisedButSummed() {
    assertThat(column("runs.tsv", "Normalisation.Factor")).containsOnly("1");
    assertThat(column("msstats.csv", "Fraction")).containsOnly("1", "2");
    double precursors =
        sum("precursor-matrix.tsv", "sample_1") + sum("precursor-matrix.tsv", "sample_2");
    assertThat(sum("peptide-matrix.tsv", "liver") / precursors).isCloseTo(1, within(1e-4));
    assertThat(sum("gene-matrix.tsv", "liver") / sum("protein-matrix.tsv", "liver"))
        .isCloseTo(1, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "report.tsv",
        "precursor-matrix.tsv",
        "peptide-matrix.tsv",
        "protein-matrix.tsv",
        "gene-matrix.tsv",
        "proteins.tsv"
      })
  void theContaminantIsMarked(String table) {
    assertThat(column(table, "Contaminant"))
        .contains("0", "1")
        .isEqualTo(
            column(table, "Genes").stream().map(own -> own.equals(gene) ? "1" : "0").toList());
  }

  @Test
  void onlyFragmentsWithSignalHaveCorrectedOrExportedAreas() {
    List<String> raw = fragments("Fragment.Quant.Raw");
    List<String> corrected = fragments("Fragment.Quant.Corrected");
    List<String> modelled = fragments("Fragment.Quant.Modelled");
    int[] silent = IntStream.range(0, raw.size()).filter(f -> raw.get(f).equals("0")).toArray();

    assertThat(IntStream.of(silent).mapToObj(corrected::get)).containsOnly("0");
    assertThat(IntStream.of(silent).mapToObj(modelled::get)).anyMatch(area -> !area.equals("0"));
    assertThat(sum("report.tsv", "Fragments.With.Signal")).isEqualTo(raw.size() - silent.length);
    assertThat(Set.copyOf(corrected))
        .containsAll(
            column("msstats.csv", "Intensity").stream()
                .filter(area -> !area.equals("NA"))
                .collect(Collectors.toSet()));
  }

  private static List<String> fragments(String name) {
    return column("report.tsv", name).stream().flatMap(cell -> Stream.of(cell.split(";"))).toList();
  }

  @Test
  void theBlibHasEachRunsPeakBoundariesAndReadsBack() throws SQLException {
    Path blib = folder.resolve("out/report.blib");
    List<String> files = column("report.tsv", "File.Name");
    List<String> ids = column("report.tsv", "Precursor.Id");
    List<List<String>> times =
        Stream.of("RT.Start", "RT", "RT.Stop").map(name -> column("report.tsv", name)).toList();
    Map<String, Integer> rows = new HashMap<>();
    IntStream.range(0, ids.size()).forEach(row -> rows.put(files.get(row) + ids.get(row), row));
    List<Integer> exported = new ArrayList<>();

    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + blib);
        Statement statement = connection.createStatement();
        ResultSet peaks =
            statement.executeQuery(
                "SELECT t.startTime, t.retentionTime, t.endTime, f.fileName || s.SpecIDinFile"
                    + " FROM RetentionTimes t JOIN RefSpectra s ON s.id = t.RefSpectraID"
                    + " JOIN SpectrumSourceFiles f ON f.id = t.SpectrumSourceID")) {
      while (peaks.next()) {
        int row = rows.get(peaks.getString(4));
        exported.add(row);
        for (int time = 0; time < times.size(); time++) {
          assertThat(peaks.getDouble(time + 1))
              .isCloseTo(Double.parseDouble(times.get(time).get(row)), within(1e-4));
        }
      }
    }

    assertThat(exported).doesNotHaveDuplicates().hasSizeGreaterThan(ids.size() * 9 / 10);
    assertThat(LibraryFiles.read(blib, Workers.SERIAL).targets())
        .map(assay -> assay.precursorId())
        .containsExactlyInAnyOrderElementsOf(column("precursor-matrix.tsv", "Precursor.Id"));
  }
}
