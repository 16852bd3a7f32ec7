package org.swathe.chem;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FastaFilesTest {
  /** A slash ends a line. */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          >P1/AAAK/>P2/CCCK,           >P2/CCCK/>P3/DDDK,                    P1;P2;P3
          >seq1/AAAK,                  >seq1/CCCK,                           seq1;seq1_2
          >sp|P13645|K1C10_HUMAN/AAAK, >P13645 an old version/AAGK,          P13645;P13645_2
          >P13645 keratin/AAAK,        >sp|P13645|K1C10_HUMAN/AAAK/>P13645/K, P13645;P13645_2
          """)
  void severalFilesAreReadAsIfJoined(String one, String two, String names, @TempDir Path folder)
      throws IOException {
    Path first = Files.writeString(folder.resolve("one.fasta"), one.replace('/', '\n'));
    Path second = Files.writeString(folder.resolve("two.fasta"), two.replace('/', '\n'));
    Path joined =
        Files.writeString(folder.resolve("joined.fasta"), (one + "/" + two).replace('/', '\n'));

    assertThat(FastaFiles.read(List.of(first, second)))
        .isEqualTo(Fasta.read(joined))
        .map(Fasta.Entry::accession)
        .containsExactly(names.split(";", -1));
  }
}
