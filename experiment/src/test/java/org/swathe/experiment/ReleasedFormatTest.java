package org.swathe.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.experiment.merge.Experiment;
import org.swathe.experiment.merge.PrecursorRow;

/**
 * What a release stored must open in every later one, so these files are never made anew. They are
 * a library from {@code swathe simulate} and the stored result of searching its run by default.
 */
class ReleasedFormatTest {
  @TempDir Path folder;

  @Test
  void aResultOfFormatOneIsMergedWithoutItsRun() throws IOException {
    Path library = copy("library.tsv", folder);
    copy("sample.result", folder.resolve("store/first-pass"));
    SearchInputs inputs = SearchInputs.of(library, List.of(folder.resolve("sample.mzML")));

    Experiment experiment =
        new Stages(inputs, SearchSettings.DEFAULTS, folder, Workers.SERIAL, Progress.SILENT)
            .merge(List.of());

    List<PrecursorRow> rows = experiment.rows(experiment.runs().get(0), 0.01);
    assertThat(rows).hasSize(10);
    // The simulator's answers.
    assertPeak(experiment, rows, "DLGATLGTK2", 32.21f);
    assertPeak(experiment, rows, "ALTQIYH2", 38.37f);
  }

  private static void assertPeak(
      Experiment experiment, List<PrecursorRow> rows, String id, float apexSeconds) {
    PrecursorRow row =
        rows.stream().filter(r -> r.precursor().id().equals(id)).findFirst().orElseThrow();
    assertThat(row.found().peak().apexSeconds()).isCloseTo(apexSeconds, within(2f));
    assertThat(row.quantity()).isPositive();
    assertThat(experiment.firstPass().results().chromatograms("sample"))
        .containsKey(row.precursor().index());
  }

  private static Path copy(String name, Path into) throws IOException {
    Path copy = Files.createDirectories(into).resolve(name);
    try (InputStream in = ReleasedFormatTest.class.getResourceAsStream("/format-1/" + name)) {
      Files.copy(in, copy);
    }
    return copy;
  }
}
