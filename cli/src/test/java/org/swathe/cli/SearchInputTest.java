package org.swathe.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.swathe.cli.Invocation.column;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swathe.base.Workers;
import org.swathe.formats.LibraryFiles;
import org.swathe.simulator.Scenario;
import org.swathe.simulator.Simulation;
import org.swathe.simulator.StudyDesign;
import org.swathe.traml.Assay;

/** What a search says and leaves when its input is bad or yields little. */
class SearchInputTest {
  @TempDir private static Path in;
  @TempDir private Path folder;

  @BeforeAll
  static void writeInputs() throws IOException {
    Scenario scenario =
        Scenario.of(StudyDesign.SINGLE).sized(new Scenario.Contents(10, 1, 200, 0), 1);
    Simulation simulation = new Simulation(scenario);
    simulation.runs().get(0).write(in.resolve("run.mzML"), Workers.SERIAL);
    LibraryFiles.write(in.resolve("ten.tsv"), simulation.library());
    LibraryFiles.write(in.resolve("absent.tsv"), new Simulation(scenario.seeded(99)).library());
    LibraryFiles.write(
        in.resolve("outside.tsv"),
        simulation.library().stream()
            .map(
                a ->
                    new Assay(
                        a.peptide(),
                        a.charge(),
                        3000,
                        a.irt(),
                        a.mobility(),
                        a.proteins(),
                        false,
                        a.fragments()))
            .toList());
    Files.createDirectory(in.resolve("nothing"));
    Files.createDirectories(in.resolve("vendor/run.d"));
    Files.writeString(in.resolve("run.mzMLb"), "HDF");
    Files.writeString(in.resolve("empty.tsv"), "");
    Files.writeString(in.resolve("text.mzML"), "This is no run.\n");
    Files.writeString(in.resolve("cut.json"), "{\n\"seed\": 2,");
    Files.writeString(in.resolve("typo.json"), "{\"libary\": \"ten.tsv\"}");
    Files.writeString(in.resolve("value.json"), "{\"seed\": \"one\"}");
    Files.writeString(
        in.resolve("good.json"),
        "{\"library\": \"ten.tsv\", \"runs\": [\"run.mzML\"], \"seed\": 5, \"ms2-tolerance\":"
            + " \"25ppm\"}");
    Files.writeString(in.resolve("design.tsv"), "Run\tCondition\nother\tA\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          @run.mzML                                              | Give --library, or --fasta
          --library @ten.tsv                                     | no run to search
          --library @ten.tsv @run.mzML @typo.mzML                | typo.mzML: there is no such file
          --library @ten.tsv @nothing                            | holds no mzML
          --library @ten.tsv @vendor                             | --combineIonMobilitySpectra
          --library @ten.tsv @vendor/run.d                       | --combineIonMobilitySpectra
          --library @ten.tsv @run.mzMLb                          | msconvert
          --library @ten.tsv @run.mzML @run.mzML                 | Give each run once
          --library @ten.tsv @text.mzML                          | text.mzML
          --library @empty.tsv @run.mzML                         | empty.tsv
          --library @missing.tsv @run.mzML                       | missing.tsv
          --library @ten.tsv --fasta @missing.fasta @run.mzML    | missing.fasta
          --library @ten.tsv --ms2-tolerance 20 @run.mzML        | 20ppm or 0.05Th
          --library @ten.tsv --extraction box @run.mzML          | not one of uniform, top-hat
          --library @ten.tsv --report-q 5 @run.mzML              | --report-q must be
          --library @ten.tsv --rt-window -1 @run.mzML            | --rt-window must be
          --library @ten.tsv --threads 0 @run.mzML               | thread count
          --library @ten.tsv --export msstats @run.mzML          | need --design
          --settings @good.json --export mapdia --design @design.tsv | no row for the run run
          --settings @cut.json                                   | cut.json, line 2
          --settings @typo.json                                  | 'libary' is not a setting
          --settings @value.json                                 | 'one' is not a long
          """)
  void badInputGetsOneMessageAndLeavesNothingButALog(String arguments, String message)
      throws IOException {
    Invocation search = search(arguments);
    assertThat(search.status()).isEqualTo(2);
    assertThat(search.err()).containsOnlyOnce("Error: ").contains(message).doesNotContain("\tat ");
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertThat(file).hasFileName("search.log").content().contains(message, "The search failed");
      }
    }
  }

  /** This shows only in the run's pass, so the store has its failure. */
  @Test
  void aLibraryOutsideAllWindowsLeavesNoTable() {
    Invocation search = search("--library @outside.tsv @run.mzML");
    assertThat(search.status()).isEqualTo(2);
    assertThat(search.err()).containsOnlyOnce("Error: ").contains("isolation windows");
    assertThat(folder.resolve("out").toFile().list()).containsOnly("search.log", "store");
  }

  @Test
  void whenNothingPassesTheHeadersAndEachFiltersCountAreGiven() {
    Invocation search = search("--library @absent.tsv --decoys-per-target 1 @run.mzML").succeeded();
    assertThat(search.out())
        .contains(
            "Of 10 library precursors, 10 lie in its windows",
            "none pass 1%",
            "--decoys-per-target");
    assertThat(column(folder.resolve("out/report.tsv"), "Q.Value")).isEmpty();
    assertThat(column(folder.resolve("out/protein-matrix.tsv"), "run")).isEmpty();
  }

  @Test
  void theCommandLineOverridesTheSettingsFileEvenWithADefault() {
    search("--settings @good.json --seed 1 --report-q 0.1").succeeded();
    assertThat(folder.resolve("out/settings.json"))
        .content()
        .contains("\"seed\": 1", "\"ms2-tolerance\": \"25ppm\"", "\"checksums\"");
    assertThat(column(folder.resolve("out/runs.tsv"), "Ms2.Tolerance")).containsExactly("25ppm");
    assertThat(column(folder.resolve("out/report.tsv"), "Q.Value")).isNotEmpty();
  }

  @Test
  void anExportThatWasNotRenewedIsNamed() {
    String stale = "report.parquet is from an earlier search";
    assertThat(search("--settings @good.json --export parquet").succeeded().err())
        .doesNotContain(stale);
    assertThat(search("--settings @good.json --report-q 1").succeeded().err()).contains(stale);
  }

  @Test
  void aFullHeapOrDiskGetsOneLine() {
    assertThat(Failures.heapAdvice(1500L << 20)).contains("1500 MB", "JAVA_OPTS=-Xmx3g");
    for (Throwable failure :
        List.of(
            new OutOfMemoryError(), new UncheckedIOException(new IOException("No space left")))) {
      StringWriter err = new StringWriter();
      assertThat(Failures.report(failure, new PrintWriter(err))).isEqualTo(1);
      assertThat(err.toString()).hasLineCount(1).containsAnyOf("-Xmx", "No space left");
    }
  }

  @Test
  void helpStartsWithAnExampleAndTheEverydayOptions() {
    assertThat(Invocation.of("search", "--help").succeeded().out())
        .containsSubsequence(
            "Example:",
            "Everyday options:",
            "--library=",
            "--threads=",
            "Measured in each run",
            "--ms1-tolerance=")
        .containsOnlyOnce("--ms1-tolerance=");
  }

  /** A word that starts with {@code @} is an input file. */
  private Invocation search(String arguments) {
    List<Object> words = new ArrayList<>(List.of("search", "--out", folder.resolve("out")));
    for (String word : arguments.split(" ")) {
      words.add(word.startsWith("@") ? in.resolve(word.substring(1)) : word);
    }
    return Invocation.of(words.toArray());
  }
}
