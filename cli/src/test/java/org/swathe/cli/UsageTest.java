package org.swathe.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Slips on the command line, which every command meets in the same way. */
class UsageTest {
  @TempDir private Path folder;

  /** A word that starts with {@code @} is a path in the test's folder. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          serach                                         | 'serach' is not a command
          library                                        | Add one of convert, decoys
          inspect my run.mzML                            | 'run.mzML' is one argument too many
          consensus --out @new.tsv @a.tsv                | at least 2 files
          quantify --by protein --out @new @a.tsv        | 'protein' is not one of group, genes
          library convert --format x @a.tsv @new.tsv     | 'x' is not one of traml
          classify --out @a.tsv @a.tsv                   | it is also an input
          library convert @a.tsv @./a.tsv                | it is also an input
          consensus --out @. @a.tsv @a.tsv               | the name of a file
          library merge --out @a.tsv/b.tsv @a.tsv @a.tsv | not a folder that can be written to
          quantify --out @a.tsv @a.tsv                   | not a folder that can be written to
          validate --annotation @a.tsv --out @a.tsv x    | not a folder that can be written to
          pseudo-spectra --out @a.tsv @run.mzML          | not a folder that can be written to
          simulate --out @a.tsv                          | not a folder that can be written to
          demo --out @a.tsv/demo                         | not a folder that can be written to
          """)
  void aSlipIsNamedAndChangesNothing(String line, String message) throws IOException {
    Path table = Files.writeString(folder.resolve("a.tsv"), "mine");
    Invocation slip =
        Invocation.of(
            Stream.of(line.split(" "))
                .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)) : word)
                .toArray());
    assertThat(slip.status()).isEqualTo(2);
    assertThat(slip.err()).containsOnlyOnce("Error: ").contains(message);
    assertThat(table).hasContent("mine");
    assertThat(folder).isDirectoryNotContaining(file -> !file.equals(table));
  }

  @Test
  void helpIsAlsoAWord() {
    assertThat(Invocation.of("help", "library", "filter").succeeded().out())
        .startsWith("Usage: swathe library filter")
        .contains("(default: b,y)");
  }
}
