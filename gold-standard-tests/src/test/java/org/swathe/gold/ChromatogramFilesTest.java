package org.swathe.gold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swathe.report.validate.Quantity;
import org.swathe.report.validate.RocCurve;
import org.swathe.report.validate.Validation;
import org.swathe.simulator.Scenario;
import org.swathe.simulator.Scenario.Contents;
import org.swathe.simulator.StudyDesign;

/** The default search of chromatograms: real ones with marked peaks, and exported ones. */
class ChromatogramFilesTest {
  private static final Path REAL = Path.of(System.getProperty("swathe.shared", "absent"), "real");

  @TempDir Path folder;

  @Test
  void findsSkylinesPeaksInTheGoldStandard() throws IOException {
    RocCurve.Point found = real("sgs-human", "library.tsv", "skyline-peaks.tsv", 0.01);
    assertThat(found.trueRows()).isGreaterThanOrEqualTo(205);
    assertThat(found.trueRows()).isGreaterThanOrEqualTo(24 * found.falseRows());
  }

  @Test
  void picksThePeaksThatWereMarkedByHand() throws IOException {
    RocCurve.Point found = real("strep-three-runs", "merged.osw", "manual-peaks.tsv", 1);
    assertThat(found.trueRows()).isGreaterThanOrEqualTo(18);
  }

  @Test
  void exportedRunsAreMatchedAtTheStatedErrorOnAnyThreads() throws IOException {
    Scenario scenario =
        Scenario.of(StudyDesign.MIX).sized(new Contents(300, 0.6, 600, 11), 2).repeated(2, 2);
    Trial trial = Trial.of(scenario, folder);
    trial.search("spectra", "--chromatograms=mzml", "--decoys-per-target=1", "--no-mbr");
    Path library = trial.files().library();
    Path traces = folder.resolve("spectra/chromatograms");
    Path matched = search("matched", library, traces, "--decoys-per-target=1", "--threads=3");
    RocCurve.Point after = trial.validate(matched).overall().curve().at(Trial.Q_VALUE);
    assertThat(folder.resolve("matched/store/second-pass")).isNotEmptyDirectory();
    // More than half of the 180 precursors that each of the four runs holds.
    assertThat(after.trueRows()).isGreaterThan(4 * 90);
    Trial.assertErrorHolds(after, Trial.Q_VALUE);
    assertThat(search("serial", library, traces, "--decoys-per-target=1", "--threads=1"))
        .hasSameTextualContentAs(matched);
  }

  private RocCurve.Point real(String name, String library, String marked, double qValue)
      throws IOException {
    Path data = REAL.resolve(name);
    assumeTrue(Files.isDirectory(data), "needs the public sample runs");
    Path report = search(name, data.resolve(library), data, "--report-q=" + qValue);
    return new Validation(report, data.resolve(marked), null, qValue, Quantity.PRECURSOR)
        .overall()
        .curve()
        .at(qValue);
  }

  private Path search(String name, Path library, Path runs, String... options) throws IOException {
    List<Object> arguments =
        new ArrayList<>(List.of("search", "--library=" + library, "--out=" + folder.resolve(name)));
    arguments.addAll(List.of(options));
    try (Stream<Path> files = Files.list(runs)) {
      files.filter(file -> file.toString().contains(".mzML")).sorted().forEach(arguments::add);
    }
    Trial.Outcome outcome = Trial.swathe(arguments.toArray());
    assertThat(outcome.status()).as(outcome.log()).isZero();
    return folder.resolve(name).resolve("report.tsv");
  }
}
