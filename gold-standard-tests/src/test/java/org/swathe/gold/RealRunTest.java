package org.swathe.gold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Slices of public instrument runs, whose libraries give each peptide a twin that is absent. */
class RealRunTest {
  @TempDir Path out;

  @ParameterizedTest
  @CsvSource({"tripletof6600, 150, 2", "orbitrap-staggered, 200, 3", "qexactive-narrow, 100, 3"})
  void findsTargetsAndFewTwins(String name, int leastTargets, int mostTwins) throws IOException {
    Path folder = Path.of(System.getProperty("swathe.shared", "absent"), "real", name);
    assumeTrue(Files.isDirectory(folder), "needs the public sample runs");
    Trial.Outcome outcome =
        Trial.swathe(
            "search",
            "--library=" + folder.resolve("library.tsv.gz"),
            "--out=" + out,
            folder.resolve("run.mzML.gz"));
    assertThat(outcome.status()).as(outcome.log()).isZero();

    List<String> rows = Files.readAllLines(out.resolve("report.tsv"));
    long twins = rows.stream().filter(row -> row.contains("\tENTRAP_")).count();
    assertThat(rows.size() - 1 - twins).isGreaterThanOrEqualTo(leastTargets);
    assertThat(twins).isLessThanOrEqualTo(mostTwins);
  }
}
