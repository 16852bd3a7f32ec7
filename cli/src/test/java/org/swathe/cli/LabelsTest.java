package org.swathe.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swathe.chem.Peptide;
import org.swathe.chem.Peptide.Site;
import org.swathe.chem.Unimod;
import org.swathe.cli.Mixture.Analyte;
import org.swathe.formats.LibraryFiles;
import org.swathe.rtnorm.Quantiles;
import org.swathe.traml.Assay;
import org.swathe.traml.AssayLibrary;

/** Proteins of three peptides each, whose heavy forms are 1, 4, 0.05 or 0 times the light. */
class LabelsTest {
  private static final int PEPTIDES = 480;
  private static final double[] RATIOS = {1, 4, 0.05, 0};
  private static final String QUICK = " --decoys-per-target 1 --classifier lda ";

  @TempDir private static Path folder;
  private static final List<Analyte> LIGHT = new ArrayList<>();
  private static Path report;

  /** Run B holds twice as much as A. */
  @BeforeAll
  static void search() throws IOException {
    SplittableRandom random = new SplittableRandom(4);
    for (int p = 0; p < PEPTIDES; p++) {
      LIGHT.add(
          new Analyte(
              Peptide.of(Mixture.sequence(random)),
              random.nextDouble(15, Mixture.SECONDS - 15),
              random.nextDouble(1500, 5000)));
    }
    writeLibrary("light.tsv", List.of(UnaryOperator.identity()));
    write("A.mzML", UnaryOperator.identity(), LabelsTest::heavy, 1, 0);
    write("B.mzML", UnaryOperator.identity(), LabelsTest::heavy, 2, 0);
    Files.writeString(folder.resolve("design.tsv"), "Run\tCondition\nA\tX\nB\tY\n");
    Invocation.in(
            folder,
            "search --labels silac --library @light.tsv --design @design.tsv --export msstats --out @out"
                + QUICK
                + "@A.mzML @B.mzML")
        .succeeded();
    report = folder.resolve("out/report.tsv");
  }

  private static Peptide heavy(Peptide light) {
    int last = light.length() - 1;
    return new Peptide(
        light.sequence(),
        List.of(new Site(last, Unimod.byAccession(light.sequence().endsWith("K") ? 259 : 267))));
  }

  private static double ratioOf(int peptide) {
    return RATIOS[peptide / 3 % RATIOS.length];
  }

  private static void writeLibrary(String name, List<UnaryOperator<Peptide>> forms) {
    List<Assay> assays = new ArrayList<>();
    for (int p = 0; p < PEPTIDES; p++) {
      for (UnaryOperator<Peptide> form : forms) {
        assays.add(
            Mixture.assay(
                form.apply(LIGHT.get(p).peptide()), LIGHT.get(p).apexSeconds(), "P" + p / 3));
      }
    }
    LibraryFiles.write(folder.resolve(name), AssayLibrary.of(assays));
  }

  private static void write(
      String run,
      UnaryOperator<Peptide> first,
      UnaryOperator<Peptide> second,
      double load,
      double delaySeconds) {
    List<Analyte> analytes = new ArrayList<>();
    for (int p = 0; p < PEPTIDES; p++) {
      Analyte light = LIGHT.get(p);
      analytes.add(
          new Analyte(first.apply(light.peptide()), light.apexSeconds(), load * light.ions()));
      if (ratioOf(p) > 0) {
        analytes.add(
            new Analyte(
                second.apply(light.peptide()),
                light.apexSeconds() + delaySeconds,
                load * light.ions() * ratioOf(p)));
      }
    }
    Mixture.write(folder.resolve(run), analytes, run.hashCode());
  }

  /**
   * Of the peptides with a true ratio, the reported ones over the truth; NaN where there is none.
   */
  private static double[] errors(Path table, String run, double ratio) {
    Map<String, Double> found =
        Mixture.numbers(
            table, "Channel.Ratio", "Run", "Stripped.Sequence", "Channel", "Precursor.Charge");
    return IntStream.range(0, PEPTIDES)
        .filter(p -> ratioOf(p) == ratio)
        .mapToDouble(
            p ->
                found.getOrDefault(run + " " + LIGHT.get(p).peptide() + " H 2", Double.NaN) / ratio)
        .toArray();
  }

  private static void assertRatios(Path table, String run) {
    for (double ratio : new double[] {1, 4, 0.05}) {
      double[] errors = errors(table, run, ratio);
      assertThat(Arrays.stream(errors).filter(Double::isFinite).count())
          .as("pairs at %s", ratio)
          .isGreaterThan(PEPTIDES / 4 * 9 / 10);
      assertThat(Quantiles.median(errors)).as("ratio %s", ratio).isCloseTo(1, within(0.08));
    }
    assertThat(Arrays.stream(errors(table, run, 0)).filter(Double::isInfinite).count())
        .isLessThan(8);
  }

  @Test
  void aHeavyFormHasItsRatioIfItIsThereAndNoRowIfNot() {
    assertRatios(report, "A");
    assertRatios(report, "B");
    assertThat(Mixture.cells(report, "Channel", "Run", "Modified.Sequence"))
        .containsEntry("A " + LIGHT.get(0).peptide(), "L")
        .containsEntry("A " + heavy(LIGHT.get(0).peptide()), "H");
  }

  @Test
  void normalisationEvensOutTheRunsAndLeavesRatiosAlone() {
    Map<String, Double> raw =
        Mixture.numbers(report, "Precursor.Quantity", "Run", "Stripped.Sequence", "Channel");
    Map<String, Double> even =
        Mixture.numbers(report, "Precursor.Normalised", "Run", "Stripped.Sequence", "Channel");
    Mixture.numbers(report, "Channel.Ratio", "Run", "Stripped.Sequence", "Channel")
        .forEach(
            (heavy, ratio) -> {
              String light = heavy.replaceFirst("H$", "L");
              assertThat(raw.get(heavy) / raw.get(light) / ratio).isCloseTo(1, within(1e-4));
              assertThat(even.get(heavy) / even.get(light) / ratio).isCloseTo(1, within(1e-4));
            });
    String first = LIGHT.get(0).peptide() + " L";
    assertThat(raw.get("B " + first) / raw.get("A " + first)).isCloseTo(2, within(0.3));
    assertThat(even.get("B " + first) / even.get("A " + first)).isCloseTo(1, within(0.15));
  }

  @Test
  void proteinsHaveAnAmountForEachChannelAndARatio() {
    Map<String, Double> amounts =
        Mixture.numbers(folder.resolve("out/protein-matrix.tsv"), "A", "Protein.Group", "Channel");
    assertThat(amounts.get("P1 H") / amounts.get("P1 L")).isCloseTo(4, within(0.4));
    assertThat(amounts).containsKey("P3 L").doesNotContainKey("P3 H");
    assertThat(
            Mixture.numbers(folder.resolve("out/ratio-matrix.tsv"), "B", "Protein.Group", "Channel")
                .get("P2 H"))
        .isCloseTo(0.05, within(0.01));
    assertThat(
            Mixture.numbers(report, "PG.MaxLFQ", "Run", "Modified.Sequence")
                .get("A " + heavy(LIGHT.get(3).peptide())))
        .isEqualTo(amounts.get("P1 H"));
    assertThat(Invocation.column(folder.resolve("out/differential-abundance.tsv"), "Channel"))
        .containsOnly("L", "H");
  }

  @Test
  void msstatsGetsBothLabelsOfOnePeptideWithoutTheFragmentsThatTheyShare() {
    Map<String, String> areas =
        Mixture.cells(
            folder.resolve("out/msstats.csv"),
            "Intensity",
            "Run",
            "PeptideSequence",
            "FragmentIon",
            "IsotopeLabelType");
    assertThat(areas.keySet()).noneMatch(key -> key.contains("UniMod"));
    // Windows begin at multiples of 50, and the heavy form is at most 5 higher.
    Set<String> inOneWindow =
        LIGHT.stream()
            .map(Analyte::peptide)
            .filter(p -> p.mz(2) % 50 < 44)
            .map(Peptide::sequence)
            .collect(Collectors.toSet());
    assertThat(
            areas.keySet().stream()
                .map(key -> key.split(" "))
                .filter(key -> key[2].startsWith("b"))
                .map(key -> key[1])
                .distinct())
        .isNotEmpty()
        .noneMatch(inOneWindow::contains);
    String feature =
        areas.keySet().stream()
            .filter(key -> key.startsWith("A " + LIGHT.get(3).peptide()) && key.endsWith("H"))
            .findFirst()
            .orElseThrow();
    assertThat(
            Double.parseDouble(areas.get(feature))
                / Double.parseDouble(areas.get(feature.replaceFirst("H$", "L"))))
        .isCloseTo(4, within(0.5));
  }

  @Test
  void aLibraryOfBothFormsIsPairedOnlyOnRequest() {
    writeLibrary("both.tsv", List.of(UnaryOperator.identity(), LabelsTest::heavy));
    Invocation paired =
        Invocation.in(
                folder, "search --labels silac --library @both.tsv --out @both" + QUICK + "@A.mzML")
            .succeeded();
    assertThat(paired.err()).contains("the library had 480 of them in more than one");
    assertRatios(folder.resolve("both/report.tsv"), "A");
    Invocation plain =
        Invocation.in(folder, "search --library @both.tsv --out @both" + QUICK + "@A.mzML")
            .succeeded();
    assertThat(plain.err()).contains("Without --labels");
    assertThat(folder.resolve("both/report.tsv")).content().doesNotContain("Channel", "PTM.Site");
    assertThat(folder.resolve("both/ratio-matrix.tsv")).doesNotExist();
  }

  @Test
  void deuteratedTagsMayEluteEarly() {
    write("C.mzML", peptide -> onAmines(peptide, 36), peptide -> onAmines(peptide, 199), 1, -3);
    Invocation.in(
            folder,
            "search --labels dimethyl --library @light.tsv --out @dimethyl" + QUICK + "@C.mzML")
        .succeeded();
    assertRatios(folder.resolve("dimethyl/report.tsv"), "C");
  }

  private static Peptide onAmines(Peptide peptide, int unimod) {
    Site first = new Site(Peptide.N_TERMINUS, Unimod.byAccession(unimod));
    return new Peptide(
        peptide.sequence(),
        peptide.sequence().endsWith("K")
            ? List.of(first, new Site(peptide.length() - 1, first.modification()))
            : List.of(first));
  }

  @Test
  void aFastaFileServesForALibrary() throws IOException {
    Files.write(
        folder.resolve("proteins.fasta"),
        IntStream.range(0, PEPTIDES)
            .mapToObj(p -> (p % 3 == 0 ? ">P" + p / 3 + "\n" : "") + LIGHT.get(p).peptide())
            .toList());
    Invocation.in(
            folder,
            "search --labels silac --fasta @proteins.fasta --missed-cleavages 0 --variable-mod none --out @free"
                + QUICK
                + "@A.mzML")
        .succeeded();
    assertRatios(folder.resolve("free/report.tsv"), "A");
    assertThat(
            Invocation.in(
                    folder, "search --labels H=+8@C --fasta @proteins.fasta --out @unfit @A.mzML")
                .err())
        .contains("fits none of the peptides of the FASTA file");
    assertThat(folder.resolve("unfit/store")).doesNotExist();
  }

  @Test
  void whatCannotWorkIsRefusedBeforeAnyRunIsSearched() {
    Map.of(
            "--labels itraq",
            "does not know 'itraq'",
            "--labels H=+8@C",
            "fits none of the peptides of the library",
            "--labels silac --method diana",
            "needs the default --method")
        .forEach(
            (options, reason) -> {
              Invocation refused =
                  Invocation.in(
                      folder, "search --library @light.tsv --out @refused @A.mzML " + options);
              assertThat(refused.status()).isEqualTo(2);
              assertThat(refused.err()).contains(reason).doesNotContain("First pass");
            });
    assertThat(Invocation.in(folder, "quantify --out @again @out/report.tsv").err())
        .contains("label channels H, L");
  }
}
