package org.swathe.chem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FastaFilesTest {
  @Test
  void aProteinOfTwoFilesCountsOnceAndMustAgree(@TempDir Path folder) throws IOException {
    Path one = Files.writeString(folder.resolve("one.fasta"), ">P1\nAAAK\n>P2\nCCCK\n");
    Path two = Files.writeString(folder.resolve("two.fasta"), ">P2\nCCCK\n>P3\nDDDK\n");
    Path odd = Files.writeString(folder.resolve("odd.fasta"), ">P2\nEEEK\n");
    assertThat(FastaFiles.read(List.of(one, two)))
        .extracting(Fasta.Entry::accession)
        .containsExactly("P1", "P2", "P3");
    assertThatThrownBy(() -> FastaFiles.read(List.of(one, odd)))
        .hasMessageContainingAll("odd.fasta", "P2", "one.fasta");
  }
}
