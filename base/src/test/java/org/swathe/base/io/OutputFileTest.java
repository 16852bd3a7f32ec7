package org.swathe.base.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
  @TempDir Path folder;

  @Test
  void makesFoldersAndWritesUtf8() {
    Path file = folder.resolve("new/out.txt");
    OutputFile.text(file, out -> out.write("µ"));
    assertThat(file).hasBinaryContent(new byte[] {(byte) 0xc2, (byte) 0xb5});
    assertThat(file.getParent().toFile().list()).containsExactly("out.txt");
  }

  @Test
  void theOldContentStaysUntilTheNewIsWhole() throws IOException {
    Path file = Files.writeString(folder.resolve("out.txt"), "old");
    OutputFile.text(
        file,
        out -> {
          out.write("new");
          out.flush();
          assertThat(file).hasContent("old");
        });
    assertThat(file).hasContent("new");
  }

  @Test
  void whatAKilledWriterLeftIsRemovedAndNothingElse() throws IOException {
    Path[] partial = new Path[1];
    OutputFile.path(folder.resolve("out.txt"), path -> partial[0] = Files.createFile(path));
    Files.createFile(partial[0]);
    Files.createFile(folder.resolve(".my.notes.partial"));
    OutputFile.removeAbandoned(folder);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("out.txt", ".my.notes.partial");
  }

  @Test
  void aFailureLosesNothingAndLeavesNothing() throws IOException {
    Path file = Files.writeString(folder.resolve("out.txt"), "old");
    assertThatThrownBy(
            () ->
                OutputFile.bytes(
                    file,
                    out -> {
                      out.write(new byte[1 << 20]);
                      throw new IOException("disk full");
                    }))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("out.txt")
        .hasMessageContaining("disk full");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("out.txt");
  }
}
