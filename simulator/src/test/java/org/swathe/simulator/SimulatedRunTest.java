package org.swathe.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.swathe.base.Workers;
import org.swathe.chem.Tolerance;
import org.swathe.simulator.Scenario.Contents;
import org.swathe.spectra.IsolationWindow;
import org.swathe.spectra.Run;
import org.swathe.spectra.ScanSeries;
import org.swathe.spectra.Spectrum;
import org.swathe.traml.Assay;

class SimulatedRunTest {
  private static final Scenario SMALL =
      Scenario.of(StudyDesign.SINGLE).sized(new Contents(200, 0.7, 0, 11), 2);

  @ParameterizedTest
  @EnumSource
  void spectraAreOrderedAndDoNotDependOnThreads(Acquisition acquisition) {
    SimulatedRun run = new Simulation(SMALL.with(acquisition)).runs().get(0);
    List<Spectrum> one = spectra(run, 1);
    List<Spectrum> three = spectra(run, 3);
    assertThat(one).hasSize(run.spectrumCount());
    assertThat(one.stream().map(Spectrum::seconds)).isSorted().doesNotHaveDuplicates();
    for (int i = 0; i < one.size(); i += 7) {
      assertThat(one.get(i).peaks().mz()).isSorted().isEqualTo(three.get(i).peaks().mz());
      assertThat(one.get(i).peaks().intensity()).isEqualTo(three.get(i).peaks().intensity());
    }
  }

  @Test
  void anotherSeedGivesAnotherLibrary() {
    assertThat(new Simulation(SMALL.seeded(2)).library())
        .isEqualTo(new Simulation(SMALL.seeded(2)).library())
        .doesNotContainAnyElementsOf(new Simulation(SMALL).library());
  }

  @Test
  void fragmentsAreAtTheAnsweredTimeAndNotElsewhere() {
    Simulation simulation = new Simulation(SMALL);
    Map<String, Assay> assays = new HashMap<>();
    simulation.library().forEach(assay -> assays.put(assay.precursorId(), assay));
    Run run = simulation.runs().get(0).inMemory(Workers.SERIAL);
    List<Answer> visible =
        simulation.runs().get(0).answers().stream()
            .filter(answer -> answer.inLibrary() && answer.visible())
            .toList();
    assertThat(visible).hasSizeGreaterThan(50);
    assertThat(
            visible.stream().filter(a -> seen(run, assays.get(a.precursorId()), a.apexSeconds())))
        .hasSizeGreaterThan(visible.size() * 9 / 10);
    assertThat(visible)
        .noneMatch(a -> seen(run, assays.get(a.precursorId()), (a.apexSeconds() + 60) % 120));
  }

  @Test
  void staggeredWindowsAlternate() {
    Run run =
        new Simulation(SMALL.with(Acquisition.STAGGERED)).runs().get(0).inMemory(Workers.SERIAL);
    assertThat(run.windows().subList(0, 2))
        .containsExactly(IsolationWindow.of(375, 425), IsolationWindow.of(400, 450));
    assertThat(run.scans(0).size()).isEqualTo(run.survey().size() / 2);
  }

  @Test
  void aPeakTailsAndItsBordersAreWhereItHasFallen() {
    Analyte any = new Proteome(SMALL).analytes().get(0);
    Elution peak = new Elution(any, 100, 2, 1, 1000);
    // Two seconds out, the exponent is 4 / (8 ± 2).
    assertThat(peak.ionsAt(102)).isCloseTo(670.32, within(0.01));
    assertThat(peak.ionsAt(98)).isCloseTo(513.42, within(0.01));
    assertThat(peak.ionsAt(peak.startSeconds(0.05))).isCloseTo(50, within(1e-9));
    assertThat(peak.ionsAt(peak.stopSeconds(0.05))).isCloseTo(50, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 8, 400})
  void countsHaveThePoissonMeanAndVariance(double mean) {
    SplittableRandom random = new SplittableRandom(1);
    double[] counts =
        IntStream.range(0, 40_000).mapToDouble(i -> Draws.poisson(random, mean)).toArray();
    assertThat(Arrays.stream(counts).sum() / counts.length).isCloseTo(mean, withinPercentage(2));
    assertThat(Arrays.stream(counts).map(c -> (c - mean) * (c - mean)).sum() / counts.length)
        .isCloseTo(mean, withinPercentage(4));
  }

  /** Whether the scan nearest in time holds two of the library's fragments. */
  private static boolean seen(Run run, Assay assay, double seconds) {
    ScanSeries scans = run.scans((int) ((assay.mz() - 400) / 25));
    float[] mz = scans.mz()[scans.nearest(seconds)];
    Tolerance tolerance = Tolerance.ppm(15);
    return assay.fragments().stream()
            .filter(
                f -> IntStream.range(0, mz.length).anyMatch(i -> tolerance.matches(f.mz(), mz[i])))
            .count()
        >= 2;
  }

  private static List<Spectrum> spectra(SimulatedRun run, int threads) {
    List<Spectrum> spectra = new ArrayList<>();
    run.spectra(new Workers(threads)).forEach(spectra::add);
    return spectra;
  }
}
