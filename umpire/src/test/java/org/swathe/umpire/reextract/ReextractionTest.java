package org.swathe.umpire.reextract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.chem.IonType;
import org.swathe.chem.NeutralLoss;
import org.swathe.chem.Peptide;
import org.swathe.chem.Tolerance;
import org.swathe.classifier.ClassifierSettings;
import org.swathe.decoys.DecoySettings;
import org.swathe.decoys.SearchLibrary;
import org.swathe.engine.EngineSettings;
import org.swathe.engine.result.Identification;
import org.swathe.engine.result.RunResult;
import org.swathe.spectra.IsolationWindow;
import org.swathe.traml.Assay;
import org.swathe.traml.AssayLibrary;
import org.swathe.traml.Fragment;
import org.swathe.traml.Fragments;
import org.swathe.traml.Protein;
import org.swathe.umpire.signal.DrawnRun;

class ReextractionTest {
  private static Assay assay(Peptide peptide, double irt) {
    List<Fragment> fragments =
        IntStream.rangeClosed(3, 8)
            .mapToObj(
                n ->
                    new Fragment(
                        peptide.fragmentMz(IonType.Y, n, 1), n, IonType.Y, n, 1, NeutralLoss.NONE))
            .toList();
    List<Protein> proteins = List.of(Protein.of("P"));
    return new Assay(
        peptide, 2, peptide.mz(2), irt, Double.NaN, proteins, false, Fragments.of(fragments));
  }

  private static Peptide randomPeptide(Random random) {
    StringBuilder sequence = new StringBuilder();
    random.ints(10, 0, 12).forEach(i -> sequence.append("ADEFGLNPSTVY".charAt(i)));
    return Peptide.of(sequence + "K");
  }

  private static RunResult search(DrawnRun run, SearchLibrary library, Workers workers) {
    return Reextraction.search(
        run,
        library,
        EngineSettings.DEFAULTS,
        ClassifierSettings.DEFAULTS,
        workers,
        Progress.SILENT);
  }

  private static SearchLibrary prepare(List<Assay> assays) {
    return SearchLibrary.prepare(
        AssayLibrary.of(assays), DecoySettings.DEFAULTS.withPerTarget(2), Workers.SERIAL);
  }

  @Test
  void findsThePresentHalfOfALibraryAndItsTimeScale() {
    Random random = new Random(1);
    DrawnRun run = new DrawnRun(IsolationWindow.of(400, 900), 320, 2);
    List<Assay> assays = new ArrayList<>();
    for (int irt = 0; irt < 300; irt++) {
      Peptide peptide = randomPeptide(random);
      assays.add(assay(peptide, irt));
      if (irt % 2 == 0) {
        run.ladder(peptide, 20 + 2 * irt);
      }
      // A fifth of the present peptides leave no trace in the survey scans.
      if (irt % 2 == 0 && irt % 10 != 0) {
        run.precursor(peptide, 3, 20 + 2 * irt);
      }
    }
    SearchLibrary library = prepare(assays);
    RunResult result = search(run, library, Workers.SERIAL);
    List<Identification> found =
        result.identifications().stream()
            .filter(each -> each.assay() < library.targetCount() && each.pep() < 0.05)
            .toList();
    assertThat(found).hasSizeGreaterThan(140);
    for (Identification each : found) {
      double irt = library.assays().get(each.assay()).irt();
      assertThat(irt % 2).isZero();
      assertThat((double) each.peak().apexSeconds()).isCloseTo(20 + 2 * irt, within(1.0));
      assertThat((double) each.peak().predictedSeconds()).isCloseTo(20 + 2 * irt, within(1.0));
    }
    assertThat(search(run, library, new Workers(3)).identifications())
        .usingRecursiveComparison()
        // AssertJ's own comparators allow a tolerance, and take NaN as unequal to itself.
        .withComparatorForType(Float::compare, Float.class)
        .withComparatorForType(Double::compare, Double.class)
        .isEqualTo(result.identifications());
  }

  @Test
  void aRunWithoutMatchesSaysSo() {
    DrawnRun run = new DrawnRun(IsolationWindow.of(400, 900), 20, 2);
    RunResult result =
        search(run, prepare(List.of(assay(Peptide.of("YILAGVENSK"), 1))), Workers.SERIAL);
    assertThat(result.identifications()).isEmpty();
    assertThat(result.notes()).singleElement().asString().contains("Too few");
  }

  @Test
  void subscoresFollowThePapersFormulas() {
    // The library's intensities are 8, 7, 6, 5, 4 and 3, whose squares sum to 199.
    List<Match.MatchedIon> ions =
        List.of(
            new Match.MatchedIon(0, 5, 40, 0, 1, 1), new Match.MatchedIon(2, -10, 30, 0, 0.5f, -3));
    Assay assay = assay(Peptide.of("YILAGVENSK"), 1);
    Match match = new Match(0, assay, new Match.Span(0, 5, 9), -4, 0.9f, 0.8f, 1, ions);
    float[] scores =
        UScoreTerm.of(match, MatchCalibration.none(Tolerance.ppm(10), Tolerance.ppm(20)));
    float similarity = (float) ((40 * 8 + 30 * 6) / (50 * Math.sqrt(199)));
    assertThat(scores)
        .containsExactly(
            new float[] {similarity, 0.625f, 0.75f, 2, 1, Float.NaN, 0.9f, 0.8f, 4}, within(1e-5f));
  }
}
