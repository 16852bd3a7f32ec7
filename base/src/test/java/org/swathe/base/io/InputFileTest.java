package org.swathe.base.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.airlift.compress.zstd.ZstdOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.swathe.base.BadInputException;

class InputFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"gzip", "bzip2", "zstd"})
  void unpacksByContentAndNoticesACut(String packing) throws IOException {
    byte[] content = new byte[20_000];
    new Random(1).nextBytes(content);
    Path file = packed(packing, content, 1);
    assertThat(InputFile.head(file, 30_000)).isEqualTo(content);
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 10_000));
    assertRefused(file, "truncated");
  }

  @Test
  void refusesWhatUnpacksPastTheLimit() throws IOException {
    assertRefused(packed("gzip", new byte[1 << 20], 65), "200 times its size");
  }

  @Test
  void namesWhatIsNoPlainFile() throws IOException {
    assertRefused(folder, "folder");
    assertRefused(folder.resolve("absent"), "no such file");
    assertRefused(Files.writeString(folder.resolve("a.xlsx"), "PK\3\4"), "workbook");
  }

  private Path packed(String packing, byte[] content, int repeats) throws IOException {
    Path file = folder.resolve("packed.txt");
    try (OutputStream raw = Files.newOutputStream(file);
        OutputStream out =
            switch (packing) {
              case "gzip" -> new GZIPOutputStream(raw);
              case "bzip2" -> new BZip2CompressorOutputStream(raw);
              default -> new ZstdOutputStream(raw);
            }) {
      for (int i = 0; i < repeats; i++) {
        out.write(content);
      }
    }
    return file;
  }

  private static void assertRefused(Path file, String cause) {
    assertThatThrownBy(
            () -> {
              try (InputStream in = InputFile.open(file)) {
                in.transferTo(OutputStream.nullOutputStream());
              }
            })
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(file.toString(), cause);
  }
}
