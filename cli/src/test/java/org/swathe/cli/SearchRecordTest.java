package org.swathe.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.swathe.cli.Invocation.column;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.experiment.Search;
import org.swathe.experiment.SearchInputs;
import org.swathe.experiment.SearchSettings;
import org.swathe.report.Reports;
import picocli.CommandLine;

/** What a search leaves in its folder, and what Windows makes of that folder. */
class SearchRecordTest {
  private static final String OPTIONS =
      "--decoys-per-target 1 --classifier lda --ms2-tolerance 25ppm";
  private static final String SEARCH =
      "search --library @library.tsv --design @design.tsv --out @out @ " + OPTIONS;

  @TempDir private static Path folder;

  @BeforeAll
  static void search() {
    Invocation.in(
            folder,
            "simulate --design mix --replicates 1 --precursors 500 --background 0 --minutes 1 --library-format tsv --out @")
        .succeeded();
    Invocation.in(folder, SEARCH).succeeded();
  }

  @Test
  void theLogHasVersionsSettingsInputsTimesAndWarnings() {
    assertThat(folder.resolve("out/search.log"))
        .content()
        .containsSubsequence(
            "Swathe ",
            "Java " + Runtime.version(),
            "--ms2-tolerance 25ppm",
            "Settings at their defaults",
            "--fixed-mod Carbamidomethyl@C",
            "--max-charge 5",
            "--seed 1",
            "library.tsv has 500 precursors",
            "isolation windows from m/z",
            "B is not tested against A",
            " s  Calibrating",
            "has finished");
  }

  @Test
  void theMethodsSayWhatWasDoneAndNothingElse() {
    int precursors = column(folder.resolve("out/precursor-matrix.tsv"), "Precursor.Id").size();
    assertThat(folder.resolve("out/methods.txt"))
        .content()
        .contains(
            "2 DIA runs",
            "500 precursors were searched beside at least 500 decoys",
            "±25.0 ppm (as set) for fragments",
            "match between runs",
            precursors + " precursors at a false discovery rate (FDR) of 1%",
            "Elias JE")
        .doesNotContain("limma", "Smyth", "Entrapment", "pseudo spectra", "Tsou", "predicted");
  }

  @Test
  void aSearchThatFailsLeavesItsLog() throws IOException {
    Files.writeString(folder.resolve("empty.tsv"), "");
    Invocation failed = Invocation.in(folder, "search --library @empty.tsv --out @failed @A.mzML");
    assertThat(failed.status()).isEqualTo(2);
    assertThat(folder.resolve("failed/search.log"))
        .content()
        .containsSubsequence(
            "--library", "Error: " + folder.resolve("empty.tsv"), "The search failed.");
  }

  /** Linux has no locks such as Excel's, but refuses in the same way to open a running program. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void aTableThatIsHeldOpenIsNamedAndNothingIsLost() throws Exception {
    Path held = Files.copy(Path.of("/bin/sh"), folder.resolve("out/msstats.csv"));
    Path report = folder.resolve("out/report.tsv");
    String before = Files.readString(report);
    Process holder = new ProcessBuilder(held.toString()).start();
    try {
      assumeTrue(holder.isAlive());
      Invocation refused = Invocation.in(folder, SEARCH + " --report-q 0.5");
      assertThat(refused.status()).isEqualTo(2);
      assertThat(refused.err())
          .contains("msstats.csv: another program, such as Excel, has it open");
      assertThat(report).hasContent(before);
    } finally {
      holder.destroy();
      holder.waitFor();
    }
    assertThat(Invocation.in(folder, SEARCH).succeeded().err()).contains("has a stored result");
  }

  @Test
  void windowsPathsGiveTheSameMatrix() throws IOException {
    Configuration drives =
        Configuration.windows().toBuilder().setRoots("C:\\", "D:\\", "\\\\lab\\ms\\").build();
    try (FileSystem windows = Jimfs.newFileSystem(drives)) {
      Path runs = Files.createDirectories(windows.getPath("\\\\lab\\ms\\März 试验"));
      for (String run : List.of("A.mzML", "B.mzML")) {
        Files.copy(folder.resolve(run), runs.resolve(run));
      }
      Path library =
          Files.copy(folder.resolve("library.tsv"), windows.getPath("C:\\Björn's library.tsv"));
      Path out = windows.getPath("D:\\My Results\\n° 1");
      SearchOptions options = new SearchOptions();
      Spellings.teach(new CommandLine(options)).parseArgs(OPTIONS.split(" "));
      SearchSettings settings = options.settings();
      SearchInputs inputs = SearchInputs.of(library, List.of(runs));
      for (int again = 0; again < 2; again++) {
        Reports.write(
            Search.run(inputs, settings, out, Workers.SERIAL, Progress.SILENT),
            out,
            0.01,
            Workers.SERIAL);
      }
      assertThat(Files.readString(out.resolve("precursor-matrix.tsv")))
          .isEqualTo(Files.readString(folder.resolve("out/precursor-matrix.tsv")));
      assertThat(column(out.resolve("runs.tsv"), "File.Name"))
          .contains("\\\\lab\\ms\\März 试验\\A.mzML");
    }
  }
}
