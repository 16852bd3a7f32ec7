package org.swathe.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.swathe.base.BadInputException;
import org.swathe.base.Workers;
import org.swathe.traml.Assay;

/** Damaged libraries end in sound assays or a clear error. {@code -Dswathe.fuzz=N} tries more. */
class LibraryFuzzTest {
  private static final List<String> TOKENS =
      List.of(
          "-1",
          "0",
          "NaN",
          "1e308",
          "99999999999",
          "\"",
          "\n",
          "\t",
          "(",
          "[+1]",
          "[x]",
          "/",
          "<",
          "X",
          "=",
          "y999^0",
          "Mods=1(9,C,",
          "Mods=1/-2,K,ac");

  @TempDir Path folder;

  @ParameterizedTest
  @FieldSource("org.swathe.formats.Samples#FORMATS")
  void survivesMutations(String format) throws IOException, SQLException {
    String clean = Files.readString(Samples.write(folder, format), ISO_8859_1);
    Path file = folder.resolve("mutated");
    for (int seed = 0; seed < Integer.getInteger("swathe.fuzz", 60); seed++) {
      Files.writeString(file, mutated(clean, new Random(seed * 0x9E3779B97F4A7C15L)), ISO_8859_1);
      try {
        LibraryFiles.read(file, Workers.SERIAL).assays().forEach(LibraryFuzzTest::assertSound);
      } catch (BadInputException e) {
        assertThat(e).hasMessageStartingWith(file.toString());
      } catch (RuntimeException | AssertionError | OutOfMemoryError e) {
        throw new AssertionError(format + ", seed " + seed + ": " + e, e);
      }
    }
  }

  private static void assertSound(Assay assay) {
    assertThat(assay.mz()).isPositive().isFinite();
    assertThat(assay.charge()).isPositive();
    assertThat(assay.fragments())
        .isNotEmpty()
        .allMatch(f -> f.mz() > 0 && f.intensity() > 0 && f.charge() > 0)
        .allMatch(f -> f.number() <= assay.peptide().length());
  }

  /** Binary files keep their length and change where they hold data, or none would open. */
  private static String mutated(String clean, Random random) {
    boolean binary = clean.indexOf(0) >= 0;
    StringBuilder text = new StringBuilder(clean);
    for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
      int at = random.nextInt(text.length());
      for (int tries = 0; tries < 1000 && text.charAt(at) == 0; tries++) {
        at = random.nextInt(text.length());
      }
      int end = Math.min(text.length(), at + random.nextInt(10));
      switch (binary && random.nextInt(20) > 0 ? 0 : random.nextInt(8)) {
        case 0, 1 -> text.setCharAt(at, (char) random.nextInt(256));
        case 2 -> text.delete(at, end);
        case 3 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
        case 4 -> text.setLength(at);
        default -> text.replace(at, end, TOKENS.get(random.nextInt(TOKENS.size())));
      }
    }
    return text.toString();
  }
}
