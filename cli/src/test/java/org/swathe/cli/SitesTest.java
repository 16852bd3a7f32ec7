package org.swathe.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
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

/**
 * Phosphopeptides with serine at 3, 6 and 9, of which the library lists only the first placement.
 */
class SitesTest {
  private static final int PEPTIDES = 450;
  private static final int[] SERINES = {2, 5, 8};
  private static final String SEARCH =
      " --library @library.tsv --fasta @proteins.fasta --decoys-per-target 1 --classifier lda @A.mzML @B.mzML";

  @TempDir private static Path folder;
  private static final List<String> SEQUENCES = new ArrayList<>();
  private static Map<String, Double> confidences;

  private enum Fate {
    LISTED,
    /** The sample has the second placement instead, which keeps enough listed ions to be found. */
    ELSEWHERE,
    /** Half as much of the second elutes two and a half widths later. */
    APART,
    /** A quarter as much of the third elutes at the same time. */
    TOGETHER,
    /** In run B, no bond breaks between the first and the third serine. */
    SILENT_IN_B;

    static Fate of(int peptide) {
      return peptide % 9 < values().length ? values()[peptide % 9] : LISTED;
    }
  }

  @BeforeAll
  static void search() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    List<Assay> library = new ArrayList<>();
    List<Analyte> a = new ArrayList<>();
    List<Analyte> b = new ArrayList<>();
    StringBuilder fasta = new StringBuilder();
    for (int p = 0; p < PEPTIDES; p++) {
      SEQUENCES.add(Mixture.sequence(random, SERINES));
      double apex = random.nextDouble(20, Mixture.SECONDS - 35);
      double ions = random.nextDouble(2000, 6000);
      library.add(Mixture.assay(form(p, 0), apex + 5 * random.nextGaussian(), "P" + p));
      fasta.append(">P%s\nMWK%sHHHHHHH\n".formatted(p, SEQUENCES.get(p)));
      List<Analyte> own =
          switch (Fate.of(p)) {
            case LISTED, SILENT_IN_B -> List.of(new Analyte(form(p, 0), apex, ions));
            case ELSEWHERE -> List.of(new Analyte(form(p, 1), apex, ions));
            case APART ->
                List.of(
                    new Analyte(form(p, 0), apex, ions),
                    new Analyte(form(p, 1), apex + 15, ions / 2));
            case TOGETHER ->
                List.of(
                    new Analyte(form(p, 0), apex, ions), new Analyte(form(p, 2), apex, ions / 4));
          };
      a.addAll(own);
      b.addAll(
          Fate.of(p) == Fate.SILENT_IN_B
              ? List.of(new Analyte(form(p, 0), apex, ions, 3, 9))
              : own);
    }
    LibraryFiles.write(folder.resolve("library.tsv"), AssayLibrary.of(library));
    Files.writeString(folder.resolve("proteins.fasta"), fasta);
    Mixture.write(folder.resolve("A.mzML"), a, 2);
    Mixture.write(folder.resolve("B.mzML"), b, 3);
    Invocation.in(folder, "search --threads 2 --out @out" + SEARCH).succeeded();
    confidences = numbers("out", "PTM.Site.Confidence");
  }

  private static Peptide form(int peptide, int serine) {
    return new Peptide(
        SEQUENCES.get(peptide), List.of(new Site(SERINES[serine], Unimod.byAccession(21))));
  }

  private static Map<String, Double> numbers(String out, String column) {
    return Mixture.numbers(
        folder.resolve(out).resolve("report.tsv"), column, "Run", "Modified.Sequence");
  }

  /** Spares another search its first pass. */
  private static void copyFirstPass(String out) throws IOException {
    Path store = Files.createDirectories(folder.resolve(out + "/store/first-pass"));
    for (String run : List.of("A.result", "B.result")) {
      Files.copy(folder.resolve("out/store/first-pass").resolve(run), store.resolve(run));
    }
  }

  private static IntStream peptides(Fate fate) {
    return IntStream.range(0, PEPTIDES).filter(p -> Fate.of(p) == fate);
  }

  /**
   * The share of a fate's peptides that a run has under a placement, with at least this confidence.
   */
  private static double share(Fate fate, String run, int serine, double least) {
    return peptides(fate)
        .map(p -> confidences.getOrDefault(run + " " + form(p, serine), -1.0) >= least ? 1 : 0)
        .average()
        .orElseThrow();
  }

  @Test
  void aPeakIsReportedOnceUnderItsTruePlacementListedOrNot() {
    assertThat(share(Fate.LISTED, "A", 0, 0.99)).isGreaterThan(0.95);
    // Second rows pass from a confidence of 0.75, and so a few rest on other peptides' ions.
    assertThat(share(Fate.LISTED, "A", 1, 0) + share(Fate.LISTED, "A", 2, 0)).isLessThan(0.05);
    assertThat(share(Fate.ELSEWHERE, "A", 1, 0.99)).isGreaterThan(0.85);
    assertThat(share(Fate.ELSEWHERE, "B", 1, 0.99)).isGreaterThan(0.85);
    assertThat(share(Fate.ELSEWHERE, "A", 0, 0)).isLessThan(0.03);
  }

  @Test
  void isomersThatEluteApartHaveTheirOwnPeaksAndQuantities() {
    assertThat(share(Fate.APART, "A", 1, 0.9)).isGreaterThan(0.8);
    Map<String, Double> minutes = numbers("out", "RT");
    double[] gaps =
        peptides(Fate.APART)
            .mapToDouble(p -> value(minutes, p, 1) - value(minutes, p, 0))
            .toArray();
    assertThat(60 * Quantiles.median(gaps)).isCloseTo(15, within(1.0));
    assertThat(medianRatio(Fate.APART, 1)).isCloseTo(0.5, within(0.1));
  }

  @Test
  void isomersThatEluteTogetherDivideTheirSignal() {
    assertThat(share(Fate.TOGETHER, "A", 0, 0.9)).isGreaterThan(0.9);
    assertThat(share(Fate.TOGETHER, "A", 2, 0.75)).isGreaterThan(0.8);
    assertThat(share(Fate.TOGETHER, "A", 1, 0)).isLessThan(0.05);
    assertThat(medianRatio(Fate.TOGETHER, 2)).isCloseTo(0.25, within(0.07));
  }

  private static double medianRatio(Fate fate, int serine) {
    Map<String, Double> areas = numbers("out", "Precursor.Quantity");
    return Quantiles.median(
        peptides(fate).mapToDouble(p -> value(areas, p, serine) / value(areas, p, 0)).toArray());
  }

  private static double value(Map<String, Double> column, int peptide, int serine) {
    return column.getOrDefault("A " + form(peptide, serine), Double.NaN);
  }

  @Test
  void matchBetweenRunsKeepsTheConfidenceAndLendsNone() throws IOException {
    assertThat(share(Fate.SILENT_IN_B, "A", 0, 0.99)).isGreaterThan(0.95);
    assertThat(share(Fate.SILENT_IN_B, "B", 0, 0.99)).isLessThan(0.05);
    copyFirstPass("alone");
    Invocation.in(folder, "search --no-mbr --out @alone" + SEARCH).succeeded();
    Map<String, Double> alone = numbers("alone", "PTM.Site.Confidence");
    alone.keySet().retainAll(confidences.keySet());
    assertThat(alone).hasSizeGreaterThan(2 * PEPTIDES);
    assertThat(confidences).containsAllEntriesOf(alone);
  }

  @Test
  void sitesThatNoFragmentTellsApartAreNotSure() {
    Mixture.writeUndecided(folder.resolve("undecided.mzML"), folder.resolve("undecided.tsv"));
    Invocation.in(
            folder,
            "search --library @undecided.tsv --decoys-per-target 1 --classifier lda --out @undecided @undecided.mzML")
        .succeeded();
    double[] sure =
        numbers("undecided", "PTM.Site.Confidence").values().stream().mapToDouble(c -> c).toArray();
    assertThat(sure).hasSizeGreaterThan(180);
    assertThat(Quantiles.of(sure, 0.9)).isBetween(0.45, 0.75);
  }

  @Test
  void stagesInOtherProcessesAndOnOneThreadGiveTheSameTables() throws IOException {
    copyFirstPass("staged");
    for (String stage : List.of("prepare" + SEARCH, "refine", "second-pass A B", "merge")) {
      Invocation.in(folder, "stage " + stage + " --threads 1 --out @staged").succeeded();
    }
    for (String table : List.of("report.tsv", "sites.tsv", "site-errors.tsv")) {
      assertThat(folder.resolve("staged").resolve(table))
          .hasSameTextualContentAs(folder.resolve("out").resolve(table));
    }
  }

  @Test
  void theTablesGiveEachSiteItsPlaceInTheProtein() {
    Path matrix = folder.resolve("out/site-matrix.tsv");
    String sequence = SEQUENCES.get(0);
    // MWK comes before the peptide, so its third residue is the protein's sixth.
    assertThat(
            Mixture.cells(
                matrix,
                "Sequence.Window",
                "Site",
                "Protein",
                "Position",
                "Residue",
                "Modification",
                "Multiplicity"))
        .containsEntry("P0_S6 P0 6 S Phospho 1", "__MWK" + sequence.substring(0, 10));
    assertThat(Mixture.numbers(matrix, "B", "Site").get("P0_S6"))
        .isEqualTo(numbers("out", "Precursor.Normalised").get("B " + form(0, 0)));
    Path report = folder.resolve("out/report.tsv");
    assertThat(Mixture.cells(report, "Protein.Sites", "Run", "Modified.Sequence"))
        .containsEntry("A " + form(1, 1), "[P1:S9]");
    assertThat(Mixture.cells(report, "Site.Occupancy.Probabilities", "Run", "Modified.Sequence"))
        .containsEntry(
            "A " + form(0, 0),
            "%s(UniMod:21){1}%s{0}%s{0}%s2"
                .formatted(
                    sequence.substring(0, 3),
                    sequence.substring(3, 6),
                    sequence.substring(6, 9),
                    sequence.substring(9)));
  }

  @Test
  void aSiteHasAnAmountOnlyInTheRunsThatReachTheThreshold() throws IOException {
    copyFirstPass("strict");
    Invocation.in(folder, "search --no-mbr --site-confidence 0.99 --out @strict" + SEARCH)
        .succeeded();
    Map<String, Double> strict =
        Mixture.numbers(folder.resolve("strict/sites.tsv"), "Confidence", "Site", "Run");
    assertThat(strict.values()).allMatch(confidence -> confidence >= 0.99);
    assertThat(strict).containsKey("P4_S6 A").doesNotContainKey("P4_S6 B");
    assertThat(Mixture.cells(folder.resolve("strict/site-matrix.tsv"), "B", "Site"))
        .containsEntry("P4_S6", "");
    assertThat(Invocation.in(folder, "search --site-confidence 75 --out @bad" + SEARCH).err())
        .contains("from 0 to 1");
  }

  @Test
  void decoySitesFindFewErrorsWhereThereAreFew() throws IOException {
    Map<String, Double> rates =
        Mixture.numbers(folder.resolve("out/site-errors.tsv"), "Decoy.FLR", "PTM.Site.Confidence");
    assertThat(rates.get("0.99")).isLessThan(0.005);
    // The peaks without site-determining ions rest on the library, which is not always right.
    assertThat(rates.get("0.6")).isBetween(0.001, 0.05);
    assertThat(Files.readString(folder.resolve("out/methods.txt")))
        .contains("Decoy sites", "Ramsbottom");
  }

  @Test
  void theReportPlotsTheErrorsAndMarksTheDecidingFragments()
      throws IOException, InterruptedException {
    Optional<Path> chromium = DevTools.findChromium();
    assumeTrue(chromium.isPresent(), "Chromium is not installed");
    Browser browser = new Browser(chromium.get(), folder);
    try {
      browser.open(folder.resolve("out/report.html"), "");
      assertThat(browser.texts("figure h3")).contains("False localisation rate");
      browser.click("a[href='#peaks']");
      browser.type(".finder input", SEQUENCES.get(0));
      browser.click(".peptide[title='" + form(0, 0) + "2']");
      browser.awaitText(".precursor[aria-busy=false] h2", SEQUENCES.get(0));
      // Only the bonds between the first and the third serine can tell a placement from another.
      assertThat(browser.texts(".legend span").stream().filter(name -> name.contains("◆")))
          .isNotEmpty()
          .allMatch(name -> name.matches("(b[3-8]|y[4-9])(-H3PO4)?◆"));
      assertThat(browser.complaints()).isEmpty();
    } finally {
      browser.quit();
    }
  }
}
