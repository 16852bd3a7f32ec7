package org.swathe.building;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.swathe.assays.PrecursorTable;
import org.swathe.base.Progress;
import org.swathe.chem.IonType;
import org.swathe.chem.NeutralLoss;
import org.swathe.chem.Peptide;
import org.swathe.traml.Assay;
import org.swathe.traml.AssayLibrary;
import org.swathe.traml.Fragment;
import org.swathe.traml.Fragments;
import org.swathe.traml.Protein;
import org.swathe.umpire.library.ErrorFloor;

class LibraryBuilderTest {
  private static final AssayRules ANY = new AssayRules(1, 6, 1, 0, 5000);

  private static Fragment y(int number, float intensity) {
    return new Fragment(110.0 * number, intensity, IonType.Y, number, 1, NeutralLoss.NONE);
  }

  /** A distinct peptide for each number. */
  private static Peptide peptide(int number) {
    return Peptide.of(Integer.toBinaryString(number).replace('0', 'A').replace('1', 'G') + "K");
  }

  private static Psm psm(int peptide, double seconds, Fragment... fragments) {
    return new Psm(
        peptide(peptide),
        2,
        List.of(Protein.of("P")),
        seconds,
        Double.NaN,
        Fragments.of(List.of(fragments)));
  }

  private static RunPsms run(int from, int to, DoubleUnaryOperator seconds) {
    return new RunPsms(
        "run",
        IntStream.range(from, to)
            .mapToObj(i -> psm(i, seconds.applyAsDouble(i), y(4, 1)))
            .toList());
  }

  private static List<Assay> build(List<Assay> standards, RunPsms... runs) {
    return new LibraryBuilder(ANY, standards, Progress.SILENT).build(List.of(runs));
  }

  private static double irt(List<Assay> assays, int peptide) {
    return assays.stream()
        .filter(a -> a.peptide().equals(peptide(peptide)))
        .findFirst()
        .orElseThrow()
        .irt();
  }

  @Test
  void theConsensusWeighsSpectraByTheRootOfTheirIntensity() {
    // Totals of 400 and 100 weigh 20 and 10: y4 = 20/2 + 10/5, y5 = 20/4 + 10 * 4/5; y2 is too
    // small.
    Fragments consensus =
        ConsensusSpectrum.of(
            List.of(psm(1, 0, y(4, 200), y(5, 100), y(2, 100)), psm(1, 0, y(4, 20), y(5, 80))),
            AssayRules.DEFAULTS);
    assertThat(consensus).extracting(Fragment::number).containsExactly(5, 4);
    assertThat(consensus.intensity(1)).isCloseTo(10_000 * 12 / 13f, within(0.01f));
  }

  @Property(tries = 10, seed = "2")
  void aBentGradientIsStraightenedOntoTheLargestRun(@ForAll long seed) {
    double bend = new Random(seed).nextDouble(100, 400);
    List<Assay> assays =
        build(
            List.of(),
            run(0, 1000, i -> 6 * i),
            run(100, 1020, i -> 50 + 5 * i + bend * Math.sin(i / 300)));
    // One line would be off by up to a minute.
    for (int peptide = 0; peptide < 1020; peptide += 17) {
      assertThat(irt(assays, peptide)).isCloseTo(peptide / 10.0, within(0.1));
    }
  }

  @Test
  void standardsInOneRunGiveTheirScaleToRunsThatOverlapIt() {
    List<Assay> standards = build(List.of(), run(0, 6, i -> 600 * i));
    List<Assay> assays =
        build(standards, run(15, 40, i -> 7 * i + 3), run(0, 20, i -> 2 * i + 100));
    assertThat(irt(assays, 39)).isCloseTo(390, within(1e-6));
    assertThatThrownBy(() -> build(standards, run(15, 40, i -> i)))
        .hasMessageContaining("standards");
  }

  @Test
  void mergingKeepsTheFirstScaleAndReachesLibrariesThroughOthers() {
    List<Assay> merged =
        LibraryMerger.merge(
            List.of(
                new LibraryMerger.Source("a", build(List.of(), run(0, 10, i -> 60 * i))),
                new LibraryMerger.Source("c", build(List.of(), run(15, 30, i -> 1000 - i))),
                new LibraryMerger.Source("b", build(List.of(), run(5, 20, i -> 3 * i + 9)))));
    assertThat(merged).hasSize(30);
    assertThat(irt(merged, 29)).isCloseTo(29, within(1e-6));
  }

  @Test
  void librariesWithoutCommonPeptidesAreNotMerged() {
    List<LibraryMerger.Source> sources =
        List.of(
            new LibraryMerger.Source("a", build(List.of(), run(0, 10, i -> i))),
            new LibraryMerger.Source("b", build(List.of(), run(8, 20, i -> i))));
    assertThatThrownBy(() -> LibraryMerger.merge(sources))
        .hasMessageContaining("b shares fewer than 5 peptides with a");
  }

  @Test
  void aUnionRaisesTheFloorOfWhatItAddsAndLiftsThatOfTheRest(@TempDir Path folder) {
    List<Assay> built = build(List.of(), run(0, 10, i -> i));
    Map<String, ErrorFloor.Rates> rates = new HashMap<>();
    IntStream.range(0, 10)
        .forEach(
            i -> rates.put(peptide(i) + "2", new ErrorFloor.Rates(i == 9 ? 0.005 : 0.001, 0.1)));
    BuiltLibrary union =
        new BuiltLibrary(AssayLibrary.of(built), new ErrorFloor(rates, Map.of("P", 0.5)))
            .unionWith(AssayLibrary.of(build(List.of(), run(0, 5, i -> i))));
    union.floor().write(folder.resolve("floor.tsv"));
    ErrorFloor floor = ErrorFloor.read(folder.resolve("floor.tsv"));
    // Half of the built library is new, so its q-values are multiplied by 4.
    assertThat(union.library().size()).isEqualTo(9);
    assertThat(floor.precursorQ(peptide(7) + "2")).isEqualTo(0.004);
    assertThat(floor.precursorQ(peptide(2) + "2")).isZero();
    assertThat(floor.proteinQ("P")).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"P1", "sp|P1|ALF_YEAST", "ALF_YEAST"})
  void aGivenProteinHasNoFloorInAnySpelling(String spelling) {
    List<Assay> found =
        named(build(List.of(), run(0, 10, i -> i)), new Protein("P1", "ALF_YEAST", ""));
    List<Assay> given = named(build(List.of(), run(0, 5, i -> i)), Protein.of(spelling));
    Map<String, ErrorFloor.Rates> rates = new HashMap<>();
    found.forEach(assay -> rates.put(assay.precursorId(), new ErrorFloor.Rates(0.001, 0)));
    BuiltLibrary union =
        new BuiltLibrary(AssayLibrary.of(found), new ErrorFloor(rates, Map.of("P1", 0.005)))
            .unionWith(AssayLibrary.of(given));
    assertThat(union.library().assays())
        .flatMap(Assay::proteins)
        .map(Protein::accession)
        .containsOnly("P1");
    assertThat(union.floor().proteinQ("P1")).isZero();
  }

  private static List<Assay> named(List<Assay> assays, Protein protein) {
    PrecursorTable table = PrecursorTable.of(assays).copy();
    IntStream.range(0, table.size()).forEach(row -> table.setProteins(row, List.of(protein)));
    return table;
  }
}
