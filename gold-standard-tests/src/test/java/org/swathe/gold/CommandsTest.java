package org.swathe.gold;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swathe.report.consensus.Consensus;
import org.swathe.report.consensus.Verdict;
import org.swathe.report.validate.Annotation;

/** The commands around a search, as a user types them. */
class CommandsTest {
  @TempDir Path folder;

  @Test
  void theDemoPointsToItsReport() {
    Trial.Outcome demo = Trial.swathe("demo", "--out", folder);
    assertThat(demo.status()).as(demo.log()).isZero();
    assertThat(demo.log()).contains("Open " + folder.resolve("results/report.html"));
    assertThat(folder.resolve("results/report.html")).isNotEmptyFile();
    assertThat(folder.resolve("results/protein-matrix.tsv")).isNotEmptyFile();
  }

  @Test
  void twoMethodsThatAgreeAreSeldomWrong() {
    Path input = folder.resolve("input");
    Trial.Outcome simulated =
        Trial.swathe(
            "simulate", "--out", input, "--precursors=1500", "--background=2000", "--minutes=4");
    assertThat(simulated.status()).as(simulated.log()).isZero();
    for (String method : List.of("default", "diana")) {
      Trial.Outcome searched =
          Trial.swathe(
              "search",
              "--method=" + method,
              "--library=" + input.resolve("library.TraML"),
              "--irt=" + input.resolve("irt.TraML"),
              "--out=" + folder.resolve(method),
              input.resolve("sample.mzML"));
      assertThat(searched.status()).as(searched.log()).isZero();
    }
    List<Path> reports =
        List.of(folder.resolve("default/report.tsv"), folder.resolve("diana/report.tsv"));
    Annotation answers = Annotation.read(input.resolve("answers.tsv"));
    List<Verdict> agreeing =
        Consensus.of(reports, 0.01).verdicts().stream()
            .filter(verdict -> verdict.status() == Verdict.Concordance.AGREEING)
            .toList();
    assertThat(agreeing).hasSizeGreaterThan(200);
    assertThat(agreeing.stream().filter(verdict -> !answers.confirms(verdict.best())))
        .hasSizeLessThanOrEqualTo(agreeing.size() / 100);

    Path combined = folder.resolve("consensus.tsv");
    assertThat(Trial.swathe("consensus", "--out", combined, reports.get(0), reports.get(1)).log())
        .containsPattern("agreeing +" + agreeing.size());
    Path figures = folder.resolve("figures");
    Trial.Outcome validated =
        Trial.swathe(
            "validate", "--annotation", input.resolve("answers.tsv"), "--out", figures, combined);
    assertThat(validated.log()).containsPattern("Sensitivity +(0\\.9|1)");
    assertThat(figures.resolve("summary.tsv")).isNotEmptyFile();
  }
}
