package org.swathe.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.swathe.cli.Invocation.column;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What depends on how Java was started: its heap and its locale. */
class UserMachineTest {
  @TempDir private Path folder;

  private static Invocation inNewProcess(String javaOptions, Object... args)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(javaOptions.split(" ", -1)));
    command.addAll(
        List.of(
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName()));
    Stream.of(args).map(String::valueOf).forEach(command::add);
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String log = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Invocation(process.waitFor(), "", log);
  }

  @Test
  void tooLittleHeapGetsTheAmountToAskFor() throws IOException, InterruptedException {
    Path fasta =
        Files.writeString(
            folder.resolve("big.fasta"), (">P\n" + "PEPTIDEK".repeat(100_000) + "\n").repeat(50));
    Invocation inspect = inNewProcess("-Xmx32m", "inspect", fasta);
    assertThat(inspect.status()).isEqualTo(1);
    assertThat(inspect.err()).hasLineCount(1).contains("JAVA_OPTS=-Xmx");
  }

  /** Turkish has a decimal comma, and an I whose lower case is not i. */
  @Test
  void aGappedRunGivesTheSameTablesInTurkishAndCountsWhatItLeavesOut()
      throws IOException, InterruptedException {
    Invocation.of(
            "simulate",
            "--acquisition=gapped",
            "--precursors=300",
            "--background=0",
            "--minutes=1",
            "--library-format=tsv",
            "--out",
            folder)
        .succeeded();
    Path library = folder.resolve("library.tsv");
    Path run = folder.resolve("sample.mzML");
    Path here = folder.resolve("here");
    Path there = folder.resolve("there");
    Invocation search =
        Invocation.of("search", "--decoys-per-target=2", "--library", library, "--out", here, run)
            .succeeded();
    inNewProcess(
            "-Duser.language=tr -Duser.country=TR",
            "search",
            "--decoys-per-target=2",
            "--library",
            library,
            "--out",
            there,
            run)
        .succeeded();
    assertThat(column(here.resolve("report.tsv"), "Q.Value")).isNotEmpty();
    for (String table : List.of("report.tsv", "runs.tsv", "protein-matrix.tsv")) {
      assertThat(there.resolve(table)).hasSameBinaryContentAs(here.resolve(table));
    }
    // The windows leave out a fifth of the m/z range.
    int uncovered =
        Integer.parseInt(column(here.resolve("runs.tsv"), "Uncovered.Precursors").get(0));
    assertThat(uncovered).isBetween(35, 85);
    assertThat(search.err()).contains(uncovered + " library precursors lie in no isolation window");
  }
}
