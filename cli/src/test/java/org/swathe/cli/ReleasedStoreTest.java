package org.swathe.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.swathe.cli.Invocation.column;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.swathe.experiment.store.StoredMatches;

/**
 * What a release stored must open in every later one, so {@code format-1.zip} is never made anew.
 * Its folders are release 0.1.0's searches of two runs from its simulator, each with its
 * settings.json (paths made relative) and report.tsv. The library was given what readers may come
 * to treat otherwise: I/L variants, repeated ions, UniProt names, and proteins marked as decoys in
 * several ways.
 */
class ReleasedStoreTest {
  /** Which row it is, and what rests on every target's and decoy's being rightly named. */
  private static final List<String> COLUMNS =
      List.of("Run", "Precursor.Id", "RT", "Q.Value", "PEP", "Global.Q.Value");

  @TempDir private Path folder;

  @BeforeEach
  void unpack() throws IOException {
    try (ZipInputStream zip = new ZipInputStream(getClass().getResourceAsStream("/format-1.zip"))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Path file = folder.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(zip, file);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"several", "given-decoys", "staged", "library-free"})
  void mergeGivesTheReleasesRowsAgain(String search) throws IOException {
    Path out = folder.resolve(search);
    Path released = Files.move(out.resolve("report.tsv"), folder.resolve("released.tsv"));
    assertThat(Invocation.of("stage", "merge", "--out", out).succeeded().err())
        .contains("scoring revision 1");
    for (String name : COLUMNS) {
      assertThat(column(out.resolve("report.tsv"), name))
          .as(name)
          .hasSizeGreaterThan(50)
          .isEqualTo(column(released, name));
    }
  }

  @Test
  void databaseMatchesOpen() {
    Path file = folder.resolve("library-free/store/database-search/A.matches");
    assertThat(new StoredMatches(file, "dac6a82f7757236094cf2e1893c7fcda").read().orElseThrow())
        .hasSize(147)
        .allMatch(match -> match.seconds() >= 0 && match.seconds() <= 90);
  }

  @Test
  void refiningWithoutANewResultLeavesTheReleasesAsTheyAre() {
    Path out = folder.resolve("several");
    assertThat(Invocation.of("stage", "refine", "--out", out).err()).contains("passes first");
    Invocation.of("stage", "merge", "--out", out).succeeded();
  }

  @Test
  void aSearchSaysWhatItRepeatsAndAMergeMixesNoRevisions() throws IOException {
    Path out = folder.resolve("several");
    String simulate = "simulate --design mix --replicates 1 --precursors 220 --background 30";
    Invocation.in(folder, simulate + " --minutes 1.5 --out @simulated").succeeded();
    for (String run : List.of("A.mzML", "B.mzML")) {
      Files.move(folder.resolve("simulated").resolve(run), folder.resolve(run));
    }
    assertThat(Invocation.of("stage", "first-pass", "--out", out, "A").succeeded().err())
        .contains("A is searched again: its stored result is of scoring revision 1, not ");
    Invocation.of("stage", "refine", "--out", out).succeeded();
    assertThat(Invocation.of("stage", "merge", "--out", out).status()).isNotZero();
    assertThat(column(out.resolve("runs.tsv"), "Status")).containsExactly("done", "failed");

    Invocation search =
        Invocation.of("search", "--settings", out.resolve("settings.json"), "--out", out);
    assertThat(search.succeeded().err()).contains("A has a stored result", "B is searched again");
  }
}
