package org.swathe.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Every option takes effect or is refused. A new one needs a line in option-cases.txt. */
class EveryOptionTest {
  @TempDir private static Path folder;

  private final Map<String, Map<String, Integer>> written = new HashMap<>();
  private int outputs;

  private record Case(String command, String arguments, String verdict, String option) {
    String name() {
      return option.split(" ")[0];
    }
  }

  @Test
  void everyOptionHasACaseInWhichItActs() throws IOException, URISyntaxException {
    List<Case> cases = cases();
    List<String> without = new ArrayList<>();
    for (CommandLine command : commands(Main.parser()).toList()) {
      String name = command.getCommandSpec().qualifiedName().replaceFirst("swathe ?", "");
      // The first stages share the options of search, as one mixin.
      String tested = name.matches("stage (predict|prepare)") ? "search" : name;
      for (OptionSpec option : command.getCommandSpec().options()) {
        List<String> names = List.of(option.names());
        if (!isExcused(name, option)
            && cases.stream()
                .filter(c -> c.command.equals(tested) && names.contains(c.name()))
                .allMatch(c -> c.verdict.equals("refused"))) {
          without.add(name + " " + option.longestName());
        }
      }
    }
    assertThat(without).as("options that lack a case in option-cases.txt").isEmpty();
  }

  /** Every case shows that --out acts, and --threads promises to change nothing. */
  private static boolean isExcused(String command, OptionSpec option) {
    String name = option.longestName();
    return option.usageHelp()
        || option.versionHelp()
        || name.equals("--out")
        || name.equals("--threads")
        // It writes no outputs, and has AppCommandTest.
        || command.equals("app")
        // It changes the exit status of a chain of stages, and has its own test below.
        || name.equals("--keep-going")
        // One piece of code serves every command, and TypedFilesTest tries it.
        || name.equals("--encoding")
        // It only deals spectra into folds, which need not change which of so few pass.
        || (command + " " + name).equals("library build --seed");
  }

  @Test
  void keepGoingCarriesEveryStagePastABadRun(@TempDir Path own) throws IOException {
    Invocation.in(
            own,
            "simulate --precursors 300 --replicates 2 --background 0 --minutes 1 --library-format tsv --out @")
        .succeeded();
    Files.writeString(own.resolve("bad.mzML"), "<mzML>");
    String prepare =
        "prepare --library @library.tsv --decoys-per-target 1 @bad.mzML @sample_1.mzML @sample_2.mzML";
    for (String stage :
        List.of(
            prepare,
            "first-pass bad sample_1 sample_2",
            "refine",
            "second-pass bad sample_1 sample_2",
            "merge")) {
      String line = "stage " + stage + " --out @out";
      // These two do not come back to a run that has failed.
      if (!stage.matches("refine|second-pass.*")) {
        assertThat(Invocation.in(own, line).status()).as(line).isEqualTo(2);
      }
      Invocation.in(own, stage.equals("refine") ? line : line + " --keep-going").succeeded();
    }
  }

  @TestFactory
  Stream<DynamicTest> eachCaseHolds() throws IOException, URISyntaxException {
    makeInputs();
    return cases().stream().map(one -> dynamicTest(one.toString(), () -> check(one)));
  }

  private void check(Case one) throws IOException {
    String line = extended(one.command + " " + one.arguments, one.option);
    if (one.verdict.equals("refused")) {
      Invocation refused = Invocation.in(folder, line + " --out @refused.tsv");
      assertThat(refused.status()).as(line).isEqualTo(2);
      assertThat(refused.err()).contains(one.name());
      assertThat(folder.resolve("refused.tsv")).doesNotExist();
    } else {
      boolean same = filesOf(line).equals(filesOf(one.command + " " + one.arguments));
      assertThat(same ? "same" : "changes").as(line).isEqualTo(one.verdict);
    }
  }

  /** The hashes of what a line writes, but for the files that merely repeat its options. */
  private Map<String, Integer> filesOf(String line) throws IOException {
    if (!written.containsKey(line)) {
      Path out = folder.resolve("out" + outputs++ + ".tsv");
      Invocation.in(folder, line + " --out @" + out.getFileName()).succeeded();
      String echoes =
          "settings.json|search.log|methods.txt|.*\\.html|report-data.*|store.plan.json";
      Map<String, Integer> hashes = new TreeMap<>();
      try (Stream<Path> files = Files.walk(out)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          String name = out.relativize(file).toString();
          if (!name.matches(line.startsWith("search") ? echoes + "|store.*" : echoes)) {
            hashes.put(name, Arrays.hashCode(Files.readAllBytes(file)));
          }
        }
      }
      assertThat(hashes).as(line).isNotEmpty();
      written.put(line, hashes);
    }
    return written.get(line);
  }

  /** An option that is given again replaces the earlier one. */
  private static String extended(String line, String more) {
    for (String word : more.split(" ")) {
      line = word.startsWith("--") ? line.replaceFirst(word + " [^-]\\S*", "") : line;
    }
    return line + " " + more;
  }

  private static Stream<CommandLine> commands(CommandLine parent) {
    Stream<CommandLine> children = parent.getSubcommands().values().stream();
    return Stream.concat(Stream.of(parent), children.flatMap(EveryOptionTest::commands));
  }

  private static List<Case> cases() throws IOException, URISyntaxException {
    List<Case> cases = new ArrayList<>();
    String[] start = {};
    String arguments = "";
    Path list = Path.of(EveryOptionTest.class.getResource("/option-cases.txt").toURI());
    for (String line : Files.readAllLines(list)) {
      String[] parts = line.replaceFirst("^> ", "").split(" *\\| ");
      if (line.startsWith(">")) {
        start = parts;
        arguments = start[1];
      } else if (line.startsWith("  + ")) {
        arguments = extended(start[1], line.substring("  + ".length()));
      } else if (!line.startsWith("#")) {
        cases.add(new Case(start[0], arguments, parts[0], parts[1]));
      }
    }
    return cases;
  }

  private static void makeInputs() throws IOException, URISyntaxException {
    // Two cycles from the whole-program tests' MadeTdf.
    Files.createDirectory(folder.resolve("made.d"));
    for (String part : List.of("made.d/analysis.tdf", "made.d/analysis.tdf_bin")) {
      Files.copy(
          Path.of(EveryOptionTest.class.getResource("/" + part).toURI()), folder.resolve(part));
    }
    String simulate = "simulate --background 0 --minutes 1 --library-format tsv --precursors ";
    String search = "search --decoys-per-target 1 --classifier lda --report-q 1 ";
    Stream.of(
            simulate + "450 --out @one",
            simulate + "200 --replicates 3 --out @three",
            simulate + "100 --acquisition staggered --out @staggered",
            simulate + "100 --acquisition mobility --out @mobility",
            search
                + "--library @one/library.tsv --chromatograms mzml --export pyprophet --out @traces @one",
            search + "--library @three/library.tsv --no-mbr --out @searched @three",
            "library decoys --method mutate --decoys-only --out @decoys.tsv @one/library.tsv",
            "pseudo-spectra --out @spectra @one")
        .forEach(line -> Invocation.in(folder, line).succeeded());
    Mixture.writeUndecided(folder.resolve("phospho.mzML"), folder.resolve("phospho.tsv"));
    derive("one/library.tsv", "other.tsv", lines -> lines.subList(0, 1 + 6 * 300));
    derive("one/proteins.fasta", "half.fasta", lines -> lines.subList(0, lines.size() * 3 / 4));
    derive("three/answers.tsv", "fewer-answers.tsv", lines -> lines.subList(0, 100));
    derive("searched/report.tsv", "copy.tsv", lines -> lines);
    derive(
        "other.tsv",
        "losses.tsv",
        lines -> lines.stream().map(EveryOptionTest::lessWater).toList());
    write(
        "windows.tsv",
        IntStream.range(16, 40)
            .mapToObj(w -> (25 * w + 5) + "\t" + (25 * w + 20) + "\n")
            .collect(joining()));
    String runs = "Run\tCondition\nsample_1\tA\nsample_2\tA\nsample_3\t";
    write("design.tsv", runs + "A\n");
    write("other-design.tsv", runs + "B\n");
    write("fractions.tsv", "Run\tCondition\tFraction\nsample_1\tA\t1\nsample_2\tA\t2\n");
    // The y3 to y5 ions of PEPTIDEK, and y6 at 100 ppm too high.
    write(
        "one.mgf",
        "BEGIN IONS\nTITLE=one.1.1.2\nSCANS=1\nRTINSECONDS=60\nPEPMASS=464.7347\nCHARGE=2+\n391.1823 9\n504.2664 8\n605.3141 7\n702.4370 6\nEND IONS\n");
    write(
        "one.pep.xml",
        """
        <msms_pipeline_analysis><msms_run_summary base_name="one">
        <spectrum_query spectrum="one.1.1.2" start_scan="1" end_scan="1" assumed_charge="2"
          precursor_neutral_mass="927.4549" index="1"><search_result>
        <search_hit hit_rank="1" peptide="PEPTIDEK" protein="P1" calc_neutral_pep_mass="927.4549">
        <search_score name="expect" value="1e-9"/></search_hit>
        </search_result></spectrum_query></msms_run_summary></msms_pipeline_analysis>
        """);
    write("seed.json", "{\"seed\": 2}");
    write("idle.json", "{\"min-length\": 9, \"entrapment-ratio\": 2.0}");
    write("umpire.params", "RFmax = 5\n");
  }

  /** Turns a library's y5 ions into their losses of water. */
  private static String lessWater(String row) {
    String[] cells = row.split("\t", -1);
    if (row.contains("\ty\t5\t1\t")) {
      cells[1] = String.valueOf(Double.parseDouble(cells[1]) - 18.010565);
      cells[13] = "H2O";
    }
    return String.join("\t", cells);
  }

  private static void derive(String from, String to, UnaryOperator<List<String>> change)
      throws IOException {
    Files.write(folder.resolve(to), change.apply(Files.readAllLines(folder.resolve(from))));
  }

  private static void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }
}
