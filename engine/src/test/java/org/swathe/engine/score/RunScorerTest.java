package org.swathe.engine.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.chem.ModifiedSequence;
import org.swathe.chem.Peptide;
import org.swathe.chem.Tolerance;
import org.swathe.decoys.SearchLibrary;
import org.swathe.engine.DrawnRun;
import org.swathe.engine.EngineSettings.Extraction;
import org.swathe.engine.extract.RunIndex;
import org.swathe.engine.extract.WindowAssignment;
import org.swathe.engine.model.Calibration;
import org.swathe.engine.model.MassModel;
import org.swathe.engine.model.MobilityModel;
import org.swathe.engine.model.PeakShape;
import org.swathe.engine.model.PrecursorModel;
import org.swathe.engine.model.QuickScores;
import org.swathe.engine.model.Thresholds;
import org.swathe.engine.model.TimeModel;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragments;

class RunScorerTest {
  private static final Peptide PLAIN = Peptide.of("ASTDEMFGLVNQK");
  private static final Peptide OXIDISED = ModifiedSequence.parse("ASTDEM(UniMod:35)FGLVNQK");

  @Test
  void findsAnApexBetweenTwoScansWithItsWidthAndMassError() {
    Candidate peak = convincing(new DrawnRun().with(PLAIN, 301, 4), PLAIN).get(0);

    assertThat(peak.apexSeconds()).isCloseTo(301, within(0.2f));
    assertThat(peak.widthSeconds()).isCloseTo((float) DrawnRun.WIDTH_SECONDS, within(0.5f));
    assertThat(peak.rawErrorPpm()).isCloseTo(4, within(1f));
    assertThat(peak.get(Subscore.PATTERN_COSINE)).isGreaterThan(0.99f);
  }

  @Test
  void aModifiedFormIsNotFoundOnTheUnmodifiedPeak() {
    // Five of its six fragments are there, and the unmodified form is not in the library.
    assertThat(convincing(new DrawnRun().with(PLAIN, 300, 0), OXIDISED)).isEmpty();
  }

  @Test
  void twoFormsThatEluteTogetherAreBothFound() {
    DrawnRun run = new DrawnRun().with(PLAIN, 300, 0).with(OXIDISED, 300, 0);

    assertThat(convincing(run, PLAIN, OXIDISED)).extracting(Candidate::assay).containsExactly(0, 1);
  }

  @Test
  void aPeptideWithTwoResiduesSwappedLosesToTheRealOne() {
    Peptide swapped = Peptide.of("ASTDEMFLGVNQK");
    DrawnRun run = new DrawnRun().with(PLAIN, 300, 0);

    assertThat(convincing(run, swapped)).hasSize(1);
    assertThat(convincing(run, swapped, PLAIN)).extracting(Candidate::assay).containsExactly(1);
  }

  @Test
  void aChargeThatFailsTheQuickScoresIsStillScoredWhereTheOtherPeaks() {
    Assay strong = DrawnRun.assay(PLAIN, 0);
    Fragments two = Fragments.of(strong.fragments().subList(0, 2));
    Assay faint = new Assay(PLAIN, 3, PLAIN.mz(3), 0, Double.NaN, List.of(), false, two);

    assertThat(searched(faint)).isEmpty();
    assertThat(searched(strong, faint)).extracting(Candidate::assay).containsExactly(0, 1);
    assertThat(searched(strong, faint).get(1).apexSeconds()).isCloseTo(300, within(1f));
  }

  /** Two fragments have a presence of at most 2 × 1.5 × ln(350 / 4) = 13.4. */
  private static List<Candidate> searched(Assay... targets) {
    DrawnRun run = new DrawnRun().with(PLAIN, 300, 0);
    int count = targets.length;
    SearchLibrary library =
        new SearchLibrary(
            List.of(targets), count, count, new int[count], new int[count], 1, List.of());
    return new RunScorer(new RunIndex(run), Extraction.UNIFORM, Workers.SERIAL)
        .search(
            library,
            new WindowAssignment(run.windows(), library.assays()),
            calibration().withLeast(new QuickScores(14, 0, 0)),
            Progress.SILENT);
  }

  @Test
  void approximationsHoldToThreeDigits() {
    for (float x = 1e-3f; x < 1e6; x *= 1.037f) {
      assertThat((double) Approximate.log(x)).isCloseTo(Math.log(x), within(2e-3));
    }
    for (float x = -20; x < 20; x += 0.037f) {
      assertThat(Approximate.exp(x) / Math.exp(x)).isCloseTo(1, within(1e-3));
    }
    assertThat(Approximate.bell(-0.5f)).isCloseTo(0.5f, within(1e-3f));
    assertThat(Approximate.bell(1)).isCloseTo(1 / 16f, within(1e-3f));
  }

  private static Calibration calibration() {
    MassModel mass = MassModel.uncalibrated(Tolerance.ppm(15));
    return new Calibration(
        mass,
        mass,
        TimeModel.NONE,
        MobilityModel.NONE,
        PeakShape.gaussian(DrawnRun.WIDTH_SECONDS),
        IonModelFit.FIRST_GUESS,
        PrecursorModel.UNMEASURED,
        new Thresholds(QuickScores.upTo(0), 12, 15),
        0,
        0);
  }

  private static List<Candidate> convincing(DrawnRun run, Peptide... peptides) {
    return new RunScorer(new RunIndex(run), Extraction.UNIFORM, Workers.SERIAL)
            .sample(Stream.of(peptides).map(p -> DrawnRun.assay(p, 0)).toList(), 0, calibration())
            .stream()
            .filter(candidate -> candidate.get(Subscore.START) > 15)
            .toList();
  }
}
