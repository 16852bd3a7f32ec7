package org.swathe.spectra;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.swathe.spectra.MadeRuns.cycles;
import static org.swathe.spectra.MadeRuns.windows;
import static org.swathe.spectra.MadeRuns.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.swathe.base.BadInputException;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.spectra.acquisition.WindowFile;
import org.swathe.spectra.mgf.MgfWriter;
import org.swathe.spectra.mzml.MzmlWriter;

/**
 * Damaged files end in a result or a {@link BadInputException}. The system property {@code
 * swathe.fuzz} sets the number of inputs for each reader.
 */
class FuzzTest {
  private static final int INPUTS = Integer.getInteger("swathe.fuzz", 100);
  private static final Pattern VALUE = Pattern.compile("-?\\d+\\.?\\d*");
  private static final List<String> TOKENS =
      List.of(
          "",
          "0",
          "-1",
          "1e308",
          "-1e308",
          "1e-320",
          "NaN",
          "2147483648",
          "1",
          "2",
          "<",
          ">",
          "\"",
          "&",
          "&#0;",
          "<!--",
          "<![CDATA[",
          "\n",
          "=",
          "1000574",
          "1002312",
          "1002313",
          "1002314",
          "1003781",
          "1003782",
          "1000128",
          "1000523",
          "1000522");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"mzML", "traces.mzML", "mzML.gz", "mzXML", "mgf", "sqMass", "windows"})
  void damageEndsInAResultOrAClearError(String kind) throws IOException {
    byte[] sound = sample(kind);
    Path file = folder.resolve("damaged." + kind);
    int refused = 0;
    for (int seed = 0; seed < INPUTS; seed++) {
      Files.write(file, mutated(sound, new Random(seed)));
      try {
        use(kind, file);
      } catch (BadInputException e) {
        assertThat(e).hasMessageContaining(file.toString());
        refused++;
      } catch (RuntimeException | Error e) {
        throw new AssertionError("Input " + seed + " of " + kind, e);
      }
    }
    assertThat(refused).isPositive();
  }

  private static void use(String kind, Path file) {
    if (kind.equals("windows")) {
      assertThat(WindowFile.read(file)).allMatch(window -> window.widthMz() > 0);
      return;
    }
    FileSummary.of(file, Workers.SERIAL);
    if (kind.equals("mzML")) {
      RunReader.check(file);
      Run run = RunReader.read(file, ReadOptions.DEFAULTS, Workers.SERIAL, Progress.SILENT);
      for (int window = 0; window < run.windows().size(); window++) {
        assertThat(run.scans(window).seconds()).isNotEmpty().isSorted();
        assertThat(List.of(run.scans(window).mz())).allSatisfy(mz -> assertThat(mz).isSorted());
      }
    }
  }

  private byte[] sample(String kind) throws IOException {
    Path file = folder.resolve("sound." + kind);
    List<Spectrum> run = cycles(windows(400, 420, 420, 440, 410, 430)).subList(0, 12);
    switch (kind) {
      case "mzXML" -> Files.writeString(file, SpectrumFileTest.MZXML);
      case "mgf" -> MgfWriter.write(file, run);
      case "sqMass", "traces.mzML" -> SpectrumFile.writeTraces(file, SpectrumFileTest.TRACES);
      case "windows" -> Files.writeString(file, "lower upper\n400 425.5\n425,5;450\n");
      case "mzML" -> MzmlWriter.write(file, run.size(), run);
      default -> {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
          Files.copy(write(folder, run), out);
        }
      }
    }
    return Files.readAllBytes(file);
  }

  private static byte[] mutated(byte[] sound, Random random) {
    StringBuilder text = new StringBuilder(new String(sound, ISO_8859_1));
    for (int edits = 1 + random.nextInt(4); edits > 0 && !text.isEmpty(); edits--) {
      int from = random.nextInt(text.length());
      // SQLite pages are mostly zeros, where damage does nothing.
      while (from < text.length() - 1 && text.charAt(from) == 0) {
        from++;
      }
      int to = Math.min(text.length(), from + random.nextInt(200));
      String token = TOKENS.get(random.nextInt(TOKENS.size()));
      switch (random.nextInt(12)) {
        case 0 -> text.setLength(from);
        case 1 -> text.delete(from, to);
        case 2 -> text.insert(random.nextInt(text.length()), text.substring(from, to));
        case 3 -> text.insert(from, token);
        case 4, 5, 6 -> text.setCharAt(from, (char) random.nextInt(256));
        default -> {
          Matcher value = VALUE.matcher(text);
          if (value.find(from)) {
            text.replace(value.start(), value.end(), token);
          }
        }
      }
    }
    return text.toString().getBytes(ISO_8859_1);
  }
}
