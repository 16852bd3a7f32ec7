package org.swathe.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swathe.base.Workers;
import org.swathe.formats.LibraryFiles;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragment;

class LibraryCommandTest {
  private static final String TABLE =
      """
      Q1,Q3,LibraryIntensity,PeptideSequence
      464.7347,702.3668,9,PEPTIDEK
      464.7347,504.2664,8,PEPTIDEK
      464.7347,276.1554,7,PEPTIDEK
      464.7347,605.3141,6,PEPTIDEK
      464.7347,324.1554,5,PEPTIDEK
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeLibrary() throws IOException {
    Files.writeString(folder.resolve("in.csv"), TABLE);
  }

  private int run(String command, String out, String... options) {
    List<String> args = new ArrayList<>(List.of("library", command, path("in.csv")));
    args.addAll(List.of("--out", path(out)));
    args.addAll(List.of(options));
    PrintWriter silent = new PrintWriter(Writer.nullWriter());
    return Main.run(silent, silent, args.toArray(String[]::new));
  }

  private String path(String name) {
    return folder.resolve(name).toString();
  }

  private List<Assay> read(String name) {
    return LibraryFiles.read(folder.resolve(name), Workers.SERIAL).assays();
  }

  @Test
  void converts() {
    assertThat(run("convert", "out.TraML.gz")).isZero();
    assertThat(read("out.TraML.gz")).isEqualTo(read("in.csv"));
  }

  @Test
  void writesDecoys() {
    assertThat(run("decoys", "out.tsv", "--method", "pseudo-reverse", "--decoys-only")).isZero();
    assertThat(read("out.tsv")).map(Assay::precursorId).containsExactly("EDITPEPK2");
  }

  @Test
  void leavesOutShortFragmentsAndThoseInThePrecursorsWindow() throws IOException {
    Files.writeString(folder.resolve("windows.txt"), "400 450\n450 510\n510 800\n");
    assertThat(run("filter", "out.tsv", "--windows", path("windows.txt"))).isZero();
    assertThat(read("out.tsv").get(0).fragments())
        .map(Fragment::mz)
        .containsExactly(702.3668, 605.3141, 324.1554);
  }

  @Test
  void refusesAndLosesNothing() {
    assertThat(run("convert", "in.csv")).isEqualTo(2);
    assertThat(run("convert", "out.xyz")).isEqualTo(2);
    assertThat(run("filter", "out.tsv", "--min-fragments", "6")).isEqualTo(2);
    assertThat(folder.toFile().list()).containsExactly("in.csv");
    assertThat(folder.resolve("in.csv")).hasContent(TABLE);
  }
}
