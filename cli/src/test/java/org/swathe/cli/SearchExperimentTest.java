package org.swathe.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.swathe.cli.Invocation.column;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swathe.base.Workers;
import org.swathe.formats.LibraryFiles;
import org.swathe.simulator.Scenario;
import org.swathe.simulator.SimulatedRun;
import org.swathe.simulator.Simulation;
import org.swathe.simulator.StudyDesign;

/** Two runs, of which the second lacks a third of the proteins, searched in every way there is. */
class SearchExperimentTest {
  private static final List<String> TABLES =
      List.of(
          "report.tsv",
          "runs.tsv",
          "precursor-matrix.tsv",
          "protein-matrix.tsv",
          "proteins.tsv",
          "report.html",
          "settings.json");

  @TempDir private static Path shared;
  private static Simulation simulation;
  private static Path library;
  private static Path runs;
  private static Path reference;
  private static List<String> names;

  @TempDir private Path out;

  @BeforeAll
  static void searchOnce() {
    simulation =
        new Simulation(
            Scenario.of(StudyDesign.MISSING)
                .sized(new Scenario.Contents(1500, 0.8, 500, 11), 3)
                .repeated(1, 2));
    library = shared.resolve("library.tsv");
    runs = shared.resolve("my runs");
    reference = shared.resolve("reference");
    names = simulation.runs().stream().map(SimulatedRun::name).toList();
    LibraryFiles.write(library, simulation.library());
    simulation.runs().forEach(run -> run.write(file(run.name()), Workers.SERIAL));
    Invocation.of("search", "--library", library, "--threads", 2, "--out", reference, runs)
        .succeeded();
  }

  @Test
  void absentPeptidesAreNotTransferred() {
    Set<String> present = new HashSet<>();
    for (SimulatedRun run : simulation.runs()) {
      run.answers().stream()
          .filter(answer -> answer.amount() > 0)
          .forEach(answer -> present.add(run.name() + answer.precursorId()));
    }
    List<String> run = column(reference.resolve("report.tsv"), "Run");
    List<String> id = column(reference.resolve("report.tsv"), "Precursor.Id");
    List<String> inSecond =
        IntStream.range(0, id.size())
            .filter(i -> run.get(i).equals(names.get(1)))
            .mapToObj(i -> run.get(i) + id.get(i))
            .toList();
    assertThat(reference.resolve("store/second-pass/" + names.get(1) + ".result")).exists();
    assertThat(inSecond).hasSizeGreaterThan(400);
    // 1% of some 600 rows, and the Poisson scatter of so small a count.
    assertThat(inSecond.stream().filter(key -> !present.contains(key)).count())
        .isLessThan(inSecond.size() / 40);
    assertThat(column(reference.resolve("precursor-matrix.tsv"), names.get(1)))
        .contains("")
        .doesNotContain("0");
  }

  @Test
  void theStagesOnOneThreadFromTheSettingsFileGiveTheSameTables() {
    Invocation.of(
            "stage", "prepare", "--settings", reference.resolve("settings.json"), "--out", out)
        .succeeded();
    assertThat(stage("second-pass", names.get(0)).err()).contains("Take the refine stage first");
    stage("first-pass", names.get(1)).succeeded();
    stage("first-pass", file(names.get(0))).succeeded();
    Invocation.of("stage", "refine", "--out", out).succeeded();
    names.forEach(name -> stage("second-pass", name).succeeded());
    Invocation.of("stage", "merge", "--out", out).succeeded();
    assertSameTables();
  }

  @Test
  void aKilledSearchGoesOnAndAnAddedRunRepeatsNoFirstPass() throws IOException {
    copyFirstPass(names.get(0));
    Path cutShort = copyFirstPass(names.get(1));
    Files.write(cutShort, Arrays.copyOf(Files.readAllBytes(cutShort), 5000));
    Invocation refused = Invocation.of("search", "--library", library, "--out", out, runs);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains(cutShort + ": this run result file is damaged");
    assertThat(cutShort).hasSize(5000);
    Files.delete(cutShort);
    Invocation again =
        Invocation.of("search", "--library", library, "--out", out, runs).succeeded();
    assertThat(again.err())
        .containsOnlyOnce("has a stored result")
        .contains(names.get(0) + " has a stored result");
    assertSameTables();
  }

  @Test
  void resultsOfOtherSettingsAreRecomputedAndEntrapmentIsReported() throws IOException {
    copyFirstPass(names.get(0));
    Invocation other =
        Invocation.of(
                "search",
                "--settings",
                reference.resolve("settings.json"),
                "--entrapment",
                "--out",
                out,
                file(names.get(0)))
            .succeeded();
    assertThat(other.err())
        .contains("is searched again: its stored result differs in decoys.entrapmentRatio.");
    assertThat(other.out()).containsPattern("FDR of 1%, the FDP is [0-2]\\.\\d\\d%");
    assertThat(column(out.resolve("entrapment.tsv"), "Claimed.Error"))
        .contains("0.001", "0.01", "0.05");
    assertThat(column(out.resolve("precursor-matrix.tsv"), "Protein.Group"))
        .noneMatch(group -> group.contains("ENTRAP"));
  }

  @Test
  void aBadLastRunIsFoundFirstAndCostsOnlyItself() throws IOException {
    copyFirstPass(names.get(0));
    Path bad =
        Files.write(
            out.resolve("bad.mzML"), Arrays.copyOf(Files.readAllBytes(file(names.get(1))), 50_000));
    Invocation search =
        Invocation.of("search", "--library", library, "--out", out, file(names.get(0)), bad);
    assertThat(search.status()).isEqualTo(2);
    assertThat(search.err())
        .containsSubsequence("bad is left out", "truncated", "Reading the library");
    assertThat(column(out.resolve("runs.tsv"), "Status")).containsExactly("done", "failed");
    assertThat(column(out.resolve("report.tsv"), "Run"))
        .hasSizeGreaterThan(400)
        .containsOnly(names.get(0));
    assertThat(out.resolve("store/first-pass/bad.result")).doesNotExist();
  }

  @Test
  void reportQChangesNoResultAndTheExportsFollowTheDesign() throws IOException {
    for (String name : names) {
      copyFirstPass(name);
    }
    Path design =
        Files.writeString(
            out.resolve("sdrf.tsv"),
            "source name\tcomment[data file]\tfactor value[bait]\ns1\t%s.raw\tMy bait\ns2\t%s.raw\tcontrol\n"
                .formatted(names.toArray()));
    Invocation.of(
            "search",
            "--library",
            library,
            "--report-q",
            0.2,
            "--design",
            design,
            "--export",
            "msstats,mapdia,saint",
            "--out",
            out,
            runs)
        .succeeded();
    assertThat(Files.readAllLines(out.resolve("report.tsv")))
        .containsAll(Files.readAllLines(reference.resolve("report.tsv")));
    assertThat(out.resolve("protein-matrix.tsv"))
        .hasSameBinaryContentAs(reference.resolve("protein-matrix.tsv"));
    assertThat(out.resolve("saint-bait.txt"))
        .hasContent("%s\tMy_bait\tT\n%s\tcontrol\tC".formatted(names.toArray()));
    assertThat(column(out.resolve("msstats.csv"), "BioReplicate")).containsOnly("s1", "s2");
    List<String> intensities = column(out.resolve("msstats.csv"), "Intensity");
    assertThat(column(out.resolve("mapdia.tsv"), "control_" + names.get(1)))
        .hasSizeGreaterThan(1000)
        .isEqualTo(intensities.subList(intensities.size() / 2, intensities.size()));
  }

  @Test
  void theOswAndPyProphetExportsHoldTheReportsPeaks() throws SQLException {
    Invocation.of(
            "search",
            "--library",
            library,
            "--export",
            "osw,pyprophet",
            "--out",
            out,
            file(names.get(0)))
        .succeeded();
    Path report = out.resolve("report.tsv");
    List<String> ids = column(report, "Precursor.Id");
    List<String> minutes = column(report, "RT");
    Map<String, Double> seconds = new HashMap<>();
    // The joins are those of PyProphet's export, and each transition must be its precursor's own.
    String peaks =
        """
        SELECT DISTINCT MODIFIED_SEQUENCE || PRECURSOR.CHARGE, EXP_RT FROM FEATURE
        JOIN FEATURE_MS2 ON FEATURE_MS2.FEATURE_ID = FEATURE.ID AND VAR_START IS NOT NULL
        JOIN PRECURSOR ON PRECURSOR.ID = FEATURE.PRECURSOR_ID AND PRECURSOR.DECOY = 0
        JOIN PRECURSOR_PEPTIDE_MAPPING peptides ON peptides.PRECURSOR_ID = PRECURSOR.ID
        JOIN PEPTIDE ON PEPTIDE.ID = peptides.PEPTIDE_ID
        JOIN FEATURE_TRANSITION areas ON areas.FEATURE_ID = FEATURE.ID
        JOIN TRANSITION_PRECURSOR_MAPPING ions
          ON ions.TRANSITION_ID = areas.TRANSITION_ID AND ions.PRECURSOR_ID = PRECURSOR.ID
        """;
    try (Connection osw = DriverManager.getConnection("jdbc:sqlite:" + out.resolve("report.osw"));
        Statement query = osw.createStatement();
        ResultSet rows = query.executeQuery(peaks)) {
      while (rows.next()) {
        seconds.put(rows.getString(1), rows.getDouble(2));
      }
    }
    assertThat(ids).hasSizeGreaterThan(400);
    for (int row = 0; row < ids.size(); row++) {
      assertThat(seconds.get(ids.get(row)))
          .as(ids.get(row))
          .isCloseTo(60 * Double.parseDouble(minutes.get(row)), within(0.01));
    }
    Path both = out.resolve("consensus.tsv");
    Invocation.of("consensus", "--out", both, report, out.resolve("pyprophet.tsv")).succeeded();
    assertThat(column(both, "Status")).hasSameSizeAs(ids).containsOnly("agreeing");
  }

  @Test
  void theManualExplainsEveryColumn() throws IOException {
    String manual = Files.readString(Path.of("../docs/outputs.md"));
    for (String table : TABLES.stream().filter(name -> name.endsWith(".tsv")).toList()) {
      assertThat(Files.readAllLines(reference.resolve(table)).get(0).split("\t", -1))
          .as(table)
          .allMatch(column -> names.contains(column) || manual.contains("`" + column + "`"));
    }
  }

  private Invocation stage(String name, Object run) {
    return Invocation.of("stage", name, "--threads", 1, "--out", out, run);
  }

  private Path copyFirstPass(String run) throws IOException {
    String stored = "store/first-pass/" + run + ".result";
    Files.createDirectories(out.resolve(stored).getParent());
    return Files.copy(reference.resolve(stored), out.resolve(stored));
  }

  private void assertSameTables() {
    TABLES.forEach(
        table -> assertThat(out.resolve(table)).hasSameTextualContentAs(reference.resolve(table)));
  }

  private static Path file(String run) {
    return runs.resolve(run + ".mzML");
  }
}
