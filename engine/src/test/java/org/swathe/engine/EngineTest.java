package org.swathe.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.swathe.base.BadInputException;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.chem.Peptide;
import org.swathe.classifier.ClassifierSettings;
import org.swathe.decoys.DecoySettings;
import org.swathe.decoys.SearchLibrary;
import org.swathe.engine.result.Identification;
import org.swathe.engine.result.RunResult;
import org.swathe.traml.Assay;
import org.swathe.traml.AssayLibrary;

class EngineTest {
  private final Random random = new Random(3);

  /** The last offset lies outside the first tolerance that is tried. */
  @ParameterizedTest
  @ValueSource(doubles = {-7, 45})
  void measuresTheMassOffsetAndABentGradient(double offsetPpm) {
    List<Assay> assays = randomAssays(300);
    DrawnRun run = drawn(assays, a -> 50 + a.irt() * a.irt() / 20, offsetPpm);

    RunResult result = search(run, assays);

    assertThat(result.calibration().ms2OffsetPpm()).isCloseTo(offsetPpm, within(0.5));
    assertThat(result.calibration().ms1OffsetPpm()).isCloseTo(offsetPpm, within(0.5));
    assertThat(result.calibration().peakWidthSeconds()).isCloseTo(8, within(0.6));
    assertThat(confident(result, assays).size()).isGreaterThan(290);
    assertThat(medianTimeMiss(result, assays)).isLessThan(1.5);
  }

  @Test
  void learnsWhatTheLibraryTimesMissFromTheSequence() {
    List<Assay> assays = randomAssays(900);
    // On this column each leucine adds 12 s, which leaves a typical miss of 7 s unless learned.
    DrawnRun run = drawn(assays, a -> 50 + 4 * a.irt() + 12 * count(a, 'L'), 0);

    assertThat(medianTimeMiss(search(run, assays), assays)).isLessThan(2.5);
  }

  @Test
  void findsAStrongPeptideFarFromItsLibraryRt() {
    List<Assay> assays = randomAssays(300);
    Assay stray = assays.stream().filter(a -> a.irt() < 10).findFirst().orElseThrow();
    DrawnRun run = drawn(assays, a -> a.equals(stray) ? 500 : 50 + 4 * a.irt(), 0);

    assertThat(confident(search(run, assays), assays))
        .anyMatch(found -> found.peak().apexSeconds() - found.peak().predictedSeconds() > 400);
  }

  @Test
  void doesNotTakeAnUnlistedIsomerForTheListedPeptide() {
    List<Assay> assays = randomAssays(400);
    DrawnRun run = new DrawnRun();
    Set<Peptide> absent = new HashSet<>();
    for (Assay assay : assays) {
      String listed = assay.peptide().sequence();
      boolean swap = absent.size() < 20 && listed.charAt(5) != listed.charAt(6);
      String present =
          swap
              ? listed.substring(0, 5) + listed.charAt(6) + listed.charAt(5) + listed.substring(7)
              : listed;
      if (swap) {
        absent.add(assay.peptide());
      }
      run.with(Peptide.of(present), 50 + 4 * assay.irt(), 0);
    }

    List<Assay> rows = AssayLibrary.of(assays).assays();
    List<Identification> found = confident(search(run, assays), assays);

    // Five of each one's six fragments and its precursor are there. 1% of 400 allows four.
    assertThat(found.stream().filter(f -> absent.contains(rows.get(f.assay()).peptide())).count())
        .isLessThanOrEqualTo(4);
    assertThat(found.size()).isGreaterThan(340);
  }

  @Test
  void refusesALibraryOutsideAllWindows() {
    List<Assay> heavy = List.of(DrawnRun.assay(Peptide.of("WFYWHYFWEYWFYWHK"), 0));

    assertThatThrownBy(() -> search(new DrawnRun(), heavy))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("drawn.mzML")
        .hasMessageContaining("400.0 to 1000.0");
  }

  private List<Assay> randomAssays(int count) {
    List<Assay> assays = new ArrayList<>();
    while (assays.size() < count) {
      StringBuilder sequence = new StringBuilder();
      random.ints(11, 0, 14).forEach(i -> sequence.append("ADEFGHLNPQSTVY".charAt(i)));
      assays.add(DrawnRun.assay(Peptide.of(sequence + "K"), 100 * random.nextDouble()));
    }
    return assays;
  }

  private static long count(Assay assay, char residue) {
    return assay.peptide().sequence().chars().filter(c -> c == residue).count();
  }

  private static DrawnRun drawn(List<Assay> assays, ToDoubleFunction<Assay> apex, double ppm) {
    DrawnRun run = new DrawnRun();
    assays.forEach(assay -> run.with(assay.peptide(), apex.applyAsDouble(assay), ppm));
    return run;
  }

  private static RunResult search(DrawnRun run, List<Assay> assays) {
    DecoySettings decoys = DecoySettings.DEFAULTS.withPerTarget(1);
    return Engine.search(
        run,
        SearchLibrary.prepare(AssayLibrary.of(assays), decoys, Workers.SERIAL),
        decoys,
        List.of(),
        EngineSettings.DEFAULTS,
        ClassifierSettings.DEFAULTS,
        Workers.SERIAL,
        Progress.SILENT);
  }

  private static List<Identification> confident(RunResult result, List<Assay> targets) {
    return result.identifications().stream()
        .filter(found -> found.qValue() <= 0.01 && found.assay() < targets.size())
        .toList();
  }

  private static double medianTimeMiss(RunResult result, List<Assay> targets) {
    double[] misses =
        confident(result, targets).stream()
            .mapToDouble(f -> Math.abs(f.peak().apexSeconds() - f.peak().predictedSeconds()))
            .sorted()
            .toArray();
    return misses[misses.length / 2];
  }
}
