package org.swathe.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InspectCommandTest {
  private static final Path SAMPLES = Path.of(System.getProperty("swathe.shared", ""), "formats");

  @ParameterizedTest
  @ValueSource(strings = {"runs", "chromatograms", "libraries", "search-results"})
  void agreesWithAnIndependentReadingOfPublicFiles(String table) throws IOException {
    assumeTrue(Files.isDirectory(SAMPLES));
    List<String> rows = Files.readAllLines(SAMPLES.resolve("expected-" + table + ".tsv"));
    String header = rows.get(0);
    String[] keys =
        (table.equals("chromatograms") ? header.replace("summed", "chromatogram_summed") : header)
            .split("\t");
    SoftAssertions softly = new SoftAssertions();
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t", -1);
      JsonObject json = inspect(SAMPLES.resolve(cells[0]));
      for (int i = 1; i < keys.length; i++) {
        JsonElement value = json.get(keys[i]);
        String place = cells[0] + " " + keys[i];
        if (cells[i].isEmpty() || value.isJsonNull()) {
          softly
              .assertThat(value.isJsonNull() ? "" : value.toString())
              .as(place)
              .isEqualTo(cells[i]);
        } else {
          softly
              .assertThat(value.getAsDouble())
              .as(place)
              .isCloseTo(Double.parseDouble(cells[i]), withinPercentage(1e-4));
        }
      }
    }
    softly.assertAll();
  }

  @ParameterizedTest
  @CsvSource({
    "openms-swath, adjacent, 5",
    "msconvert-thermo-dia, staggered, 52",
    "openms-pasef-nonstandard-imarray, adjacent, 2",
    "msconvert-old-isolation-limits, unrepeated, 0",
    "msconvert-sciex-dda, none, 0"
  })
  void namesTheWindowScheme(String name, String scheme, int windows) {
    assumeTrue(Files.isDirectory(SAMPLES));
    JsonObject json = inspect(SAMPLES.resolve("mzml/" + name + ".mzML"));
    assertThat(json.get("window_scheme").getAsString()).isEqualTo(scheme);
    assertThat(json.getAsJsonArray("windows")).hasSize(windows);
  }

  @Test
  void printsNullForWhatTheFileDoesNotState(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("a.mgf");
    Files.writeString(file, "BEGIN IONS\nPEPMASS=500\n100 1.5\n200 2\nEND IONS\n");
    JsonObject json = inspect(file);
    assertThat(json.get("summed_intensity").getAsDouble()).isEqualTo(3.5);
    assertThat(json.get("first_rt_s").isJsonNull()).isTrue();
  }

  @Test
  void tellsFastaAndWindowFilesByTheirContent(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("a.txt");
    Files.writeString(file, "# two\n>P1\nPEPT\nIDE\n>P2\nK\n", UTF_16);
    assertThat(inspect(file).get("residues").getAsInt()).isEqualTo(8);
    Files.writeString(file, "start;end\r\n400;425,5\r\n425;450\r\n", UTF_16);
    assertThat(inspect(file).getAsJsonArray("windows")).hasSize(2);
  }

  @Test
  void printsNothingForAFileItCannotRead(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.mzML"), "<mzML><run>");
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), "inspect", file.toString());
    assertThat(status).isEqualTo(2);
    assertThat(out.toString()).isEmpty();
    assertThat(err.toString()).contains("a.mzML", "truncated");
  }

  private static JsonObject inspect(Path file) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), "inspect", file.toString());
    assertThat(status).as(err.toString()).isZero();
    return JsonParser.parseString(out.toString()).getAsJsonObject();
  }
}
