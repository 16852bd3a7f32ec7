package org.swathe.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No command replaces another's outputs, or its own inputs. */
class DestinationTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          settings.json proteins.tsv | quantify --out @ @x | of search
          store/a protein-matrix.tsv | quantify --out @ @x | of search
          protein-matrix.tsv | search --library @x --out @ @r | of quantify
          report.tsv | search --library @x --out @ @r | of something else
          store/a runs.tsv | search --library @x --design @runs.tsv --out @ @r | also an input
          store/library.key library.tsv | search --library @library.tsv --fasta @x --extend-library --out @ @r | also an input
          store/library.key library.tsv | library convert --out @library.tsv @x | of library-free-search
          store/a report.tsv | consensus --out @report.tsv @x @y | of search
          store/a report.tsv | classify --out @report.tsv @x | of search
          library.tsv proteins.fasta | simulate --out @ | of something else
          input/proteins.fasta | demo --out @ | of something else
          summary.tsv | validate --annotation @x --out @ @y | of something else
          curves.tsv dilutions.tsv | validate --annotation @x --design @dilutions.tsv --out @ @y | also an input
          proteins.tsv | quantify --out @ @proteins.tsv | also an input
          w.tsv | library filter --windows @w.tsv --out @w.tsv @x | also an input
          a.mzML a_Q1.mzML | pseudo-spectra --format mzml --out @ @a.mzML @a_Q1.mzML | also an input
          """)
  void aFileThatIsNotItsOwnStays(String files, String line, String message) throws IOException {
    for (String name : files.split(" ")) {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.writeString(folder.resolve(name), "400\t500");
    }
    Invocation refused = Invocation.in(folder, line);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains(message, "another --out");
    assertThat(files.split(" "))
        .allSatisfy(name -> assertThat(folder.resolve(name)).hasContent("400\t500"));
  }

  @Test
  void aCommandMayReplaceItsOwnOutputs() {
    for (int round = 0; round < 2; round++) {
      """
      simulate --precursors 200 --background 0 --minutes 1 --library-format tsv --out @
      search --library @library.tsv --decoys-per-target 1 --report-q 1 --out @ @sample.mzML
      validate --annotation @answers.tsv --out @ @report.tsv
      quantify --out @proteins @report.tsv
      library convert --out @converted.tsv @library.tsv
      """
          .lines()
          .forEach(line -> Invocation.in(folder, line).succeeded());
    }
    assertThat(folder.resolve("proteins/proteins.tsv")).isNotEmptyFile();
  }
}
