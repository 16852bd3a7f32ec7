package org.swathe.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swathe.base.Workers;
import org.swathe.base.io.Table;
import org.swathe.base.io.TableReader;
import org.swathe.formats.LibraryFiles;
import org.swathe.traml.Assay;

/** Searches and library building from a FASTA file alone, held against simulated answers. */
class LibraryFreeTest {
  @TempDir private Path folder;

  private void swathe(String line) {
    invoke(line).succeeded();
  }

  private Invocation invoke(String line) {
    Object[] args =
        Stream.of(line.split(" ", -1))
            .map(a -> a.startsWith("@") ? folder.resolve(a.substring(1)).toString() : a)
            .toArray();
    return Invocation.of(args);
  }

  /** The run and precursor of each row whose {@code positive} column is above zero. */
  private Set<String> rows(String file, String run, String precursor, String positive) {
    Set<String> rows = new HashSet<>();
    try (Table table = TableReader.open(folder.resolve(file))) {
      int[] columns = {table.require(run), table.require(precursor), table.require(positive)};
      while (table.next()) {
        if (table.number(columns[2]) > 0) {
          rows.add(table.text(columns[0]) + " " + table.text(columns[1]).replace('I', 'L'));
        }
      }
    }
    return rows;
  }

  private Set<String> present() {
    return rows("answers.tsv", "run_id", "precursor_id", "amount");
  }

  @Test
  void searchesRunByRunAndReportsNoPeptideInARunThatLacksIt() throws IOException {
    swathe("simulate --design missing --precursors 500 --background 500 --minutes 2 --out @");
    String search = "search --fasta @proteins.fasta --out @out @A_1.mzML @B_1.mzML";
    swathe(search);
    Set<String> reported = rows("out/report.tsv", "Run", "Precursor.Id", "Q.Value");
    Set<String> wrong = new HashSet<>(reported);
    wrong.removeAll(present());
    assertThat(reported).hasSizeGreaterThan(600);
    // At 1% of a thousand rows, 2% is three standard deviations away.
    assertThat(wrong).hasSizeLessThan(reported.size() / 50);
    assertThat(folder.resolve("out/methods.txt"))
        .content()
        .containsSubsequence("pseudo spectra [1]", "charges 2 to 5", "predicted peptides", "Tsou");

    String library = Files.readString(folder.resolve("out/library.tsv"));
    damageLastArray(folder.resolve("A_2.mzML"));
    Invocation again = invoke(search + " @A_2.mzML");
    assertThat(again.status()).isEqualTo(2);
    assertThat(again.err())
        .contains("Database search, run 2 of 3: B_1 has a stored result", "A_2 is left out");
    assertThat(folder.resolve("out/library.tsv")).hasContent(library);
    assertThat(rows("out/report.tsv", "Run", "Precursor.Id", "Q.Value")).isEqualTo(reported);
  }

  @Test
  void aResumedSearchReadsNoFinishedRun() throws IOException {
    swathe("simulate --replicates 2 --precursors 300 --background 0 --minutes 1 --out @");
    String search =
        "search --fasta @proteins.fasta --no-mbr --decoys-per-target 1 --classifier lda --out @out"
            + " @sample_1.mzML @sample_2.mzML";
    swathe(search);
    String report = Files.readString(folder.resolve("out/report.tsv"));
    // With its size and time kept, only reading the run can show the damage.
    Path finished = folder.resolve("sample_1.mzML");
    FileTime written = Files.getLastModifiedTime(finished);
    damageLastArray(finished);
    Files.setLastModifiedTime(finished, written);
    try (Stream<Path> stored = Files.walk(folder.resolve("out/store"))) {
      for (Path file :
          stored.filter(f -> f.getFileName().toString().contains("sample_2")).toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder.resolve("out/library.tsv"));
    assertThat(invoke(search).succeeded().err())
        .doesNotContain("sample_2 has a stored result", "adds nothing");
    assertThat(folder.resolve("out/report.tsv")).hasContent(report);
    assertThat(invoke(search.replace("@out", "@fresh")).err()).contains("sample_1 is left out");
  }

  @Test
  void stagesGiveTheSearchsTablesAndEntrapmentGoesThroughThemAll() throws IOException {
    swathe("simulate --precursors 600 --background 300 --minutes 2 --out @");
    String options = " --fasta @proteins.fasta --entrapment @sample.mzML --out ";
    assertThat(invoke("search" + options + "@whole").err()).contains("With predictions");
    swathe("stage predict" + options + "@out");
    assertThat(invoke("stage identify sample --out @out").err()).contains("predictions are stored");
    assertThat(invoke("stage prepare" + options + "@out").err())
        .contains("sample has a stored result")
        .doesNotContain("Predicting");
    swathe("stage first-pass sample --out @out");
    swathe("stage merge --out @out");
    for (String table : List.of("library.tsv", "report.tsv", "entrapment.tsv")) {
      assertThat(folder.resolve("out/" + table))
          .hasSameTextualContentAs(folder.resolve("whole/" + table));
    }
    Set<String> reported = rows("out/report.tsv", "Run", "Precursor.Id", "Q.Value");
    assertThat(reported).hasSizeGreaterThan(400);
    // Under a thousand precursors cannot reach a q-value of 0.001.
    assertThat(rows("out/entrapment.tsv", "Run", "Claimed.Error", "Targets"))
        .contains("sample 0.01")
        .doesNotContain("sample 0.001");

    reported.removeAll(present());
    assertThat(reported).hasSizeLessThan(12);
    assertThat(invoke("search --method umpire" + options + "@umpire").err())
        .contains("Searching the database")
        .doesNotContain("redict");
  }

  /** Damage that the quick look at a run cannot see. */
  private static void damageLastArray(Path run) throws IOException {
    StringBuilder text = new StringBuilder(Files.readString(run));
    int at = text.lastIndexOf("<binary>") + "<binary>".length();
    Files.writeString(run, text.replace(at, at + 4, "????"));
  }

  @Test
  void aLibraryFromARunWithIonMobilityHasIt() {
    swathe("simulate --acquisition mobility --precursors 300 --background 0 --minutes 1 --out @");
    swathe("library build --fasta @proteins.fasta --out @built.tsv @sample.mzML");
    Map<String, Double> listed = new HashMap<>();
    assays("library.TraML").forEach(assay -> listed.put(assay.precursorId(), assay.mobility()));
    List<Double> errors =
        assays("built.tsv").stream()
            .filter(assay -> listed.containsKey(assay.precursorId()))
            .map(assay -> 0.05 + 0.97 * assay.mobility() - listed.get(assay.precursorId()))
            .toList();
    // The simulator puts its library on that other scale, and adds a scatter of 0.008.
    assertThat(errors)
        .hasSizeGreaterThan(100)
        .filteredOn(error -> Math.abs(error) < 0.03)
        .hasSizeGreaterThan(errors.size() * 97 / 100);
  }

  private List<Assay> assays(String file) {
    return LibraryFiles.read(folder.resolve(file), Workers.SERIAL).assays();
  }

  @Test
  void aDdaRunGivesALibraryOfWhatItHolds() {
    swathe("simulate --acquisition dda --precursors 400 --background 200 --minutes 2 --out @");
    swathe("library build --fasta @proteins.fasta --out @built.tsv @sample.mzML");
    swathe("library merge --out @merged.tsv @built.tsv @library.TraML");
    List<Assay> built = assays("built.tsv");
    Set<String> present = present();
    assertThat(built).hasSizeGreaterThan(200);
    assertThat(
            built.stream()
                .filter(a -> !present.contains("sample " + a.precursorId().replace('I', 'L'))))
        .hasSizeLessThan(built.size() / 30);
    assertThat(assays("merged.tsv"))
        .hasSizeGreaterThan(built.size())
        .allSatisfy(assay -> assertThat(assay.irt()).isBetween(-0.5, 2.5));
  }
}
