package org.swathe.gold;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swathe.formats.LibraryFiles;
import org.swathe.report.read.ResultRow;
import org.swathe.report.read.ResultTable;
import org.swathe.simulator.Scenario;
import org.swathe.simulator.Scenario.Contents;
import org.swathe.simulator.StudyDesign;
import org.swathe.traml.Assay;

/** Changes to the input or the machine that must not change what is found. */
class SameResultTest {
  private static final Contents CONTENTS = new Contents(600, 0.7, 600, 0);
  private static final Pattern SCAN_TIME =
      Pattern.compile("(name=\"scan start time\" value=\")([^\"]+)[^>]*/>");

  @TempDir Path folder;

  @Test
  void theThreadCount() {
    Trial trial = Trial.of(Scenario.of(StudyDesign.MIX).sized(CONTENTS, 2).repeated(1, 2), folder);
    Path one = trial.search("one", "--threads", 1);
    Path three = trial.search("three", "--threads", 3);
    Trial.assertSound(trial.validate(one).overall());
    for (String table : List.of("report.tsv", "precursor-matrix.tsv", "protein-matrix.tsv")) {
      assertThat(three.resolveSibling(table)).hasSameBinaryContentAs(one.resolveSibling(table));
    }
  }

  @Test
  void theUnitsOfTime() throws IOException {
    Trial trial = Trial.of(Trial.SMALL.sized(CONTENTS, 2), folder);
    List<String> inSeconds = found(trial.search("seconds"));
    assertThat(inSeconds).hasSizeGreaterThan(200);

    Path run = trial.files().runs().get(0);
    String minutes = "\" unitCvRef=\"UO\" unitAccession=\"UO:0000031\" unitName=\"minute\"/>";
    String text =
        SCAN_TIME
            .matcher(Files.readString(run))
            .replaceAll(time -> "$1" + Double.parseDouble(time.group(2)) / 60 + minutes);
    assertThat(text).contains("minute");
    Files.writeString(run, text);
    assertThat(found(trial.search("minutes"))).isEqualTo(inSeconds);

    LibraryFiles.write(
        trial.files().library(),
        trial.simulation().library().stream().map(SameResultTest::timedInSeconds).toList());
    assertThat(found(trial.search("library-in-seconds"))).isEqualTo(inSeconds);
  }

  private static Assay timedInSeconds(Assay a) {
    double seconds = 2400 + 60 * a.irt();
    return new Assay(
        a.peptide(), a.charge(), a.mz(), seconds, a.mobility(), a.proteins(), false, a.fragments());
  }

  private static List<String> found(Path report) {
    return ResultTable.read(report).stream().map(ResultRow::precursorId).sorted().toList();
  }
}
