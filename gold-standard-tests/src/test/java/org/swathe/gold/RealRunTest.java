package org.swathe.gold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Slices of public instrument runs, whose libraries give each peptide a twin that is absent. */
class RealRunTest {
  @TempDir Path out;

  @Test
  void findsTargetsAndFewTwins() throws IOException {
    List<String> rows = new ArrayList<>(search("tripletof6600", 330));
    rows.addAll(search("orbitrap-staggered", 620));
    rows.addAll(search("qexactive-narrow", 185));

    // A reported twin stands for one false target more.
    assertThat(2.0 * twins(rows) / rows.size()).isLessThanOrEqualTo(0.015);
  }

  private List<String> search(String name, int leastTargets) throws IOException {
    Path folder = Path.of(System.getProperty("swathe.shared", "absent"), "real", name);
    assumeTrue(Files.isDirectory(folder), "needs the public sample runs");

    Trial.Outcome outcome =
        Trial.swathe(
            "search",
            "--library=" + folder.resolve("library.tsv.gz"),
            "--out=" + out.resolve(name),
            folder.resolve("run.mzML.gz"));

    assertThat(outcome.status()).as(outcome.log()).isZero();
    List<String> rows =
        Files.readAllLines(out.resolve(name).resolve("report.tsv")).stream().skip(1).toList();
    assertThat(rows.size() - twins(rows)).as(name).isGreaterThanOrEqualTo(leastTargets);
    return rows;
  }

  private static long twins(List<String> rows) {
    return rows.stream().filter(row -> row.contains("\tENTRAP_")).count();
  }
}
