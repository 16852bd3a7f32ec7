package org.swathe.umpire.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.chem.IonType;
import org.swathe.chem.Peptide;
import org.swathe.chem.Tolerance;
import org.swathe.spectra.IsolationWindow;
import org.swathe.umpire.PseudoSpectrum;
import org.swathe.umpire.PseudoSpectrum.Tier;

class SignalExtractionTest {
  private static final Peptide EARLY = Peptide.of("GAGSSEPVTGLDAK");
  private static final Peptide LATE = Peptide.of("YILAGVENSK");

  private final DrawnRun run = new DrawnRun(IsolationWindow.of(500, 700), 60, 2);

  private List<PseudoSpectrum> seen() {
    return all().stream().filter(spectrum -> spectrum.precursorHalfWidthMz() < 1).toList();
  }

  private List<PseudoSpectrum> all() {
    SignalSettings settings =
        SignalSettings.DEFAULTS.withTolerances(Tolerance.ppm(15), Tolerance.ppm(15));
    return SignalExtraction.extract(run, settings, Workers.SERIAL, Progress.SILENT).spectra();
  }

  private static double intensityAt(PseudoSpectrum spectrum, double mz) {
    return IntStream.range(0, spectrum.mz().length)
        .filter(i -> Math.abs(spectrum.mz()[i] - mz) < 0.01)
        .mapToDouble(i -> spectrum.intensity()[i])
        .sum();
  }

  @Test
  void overlappingPeptidesGetTheirOwnFragments() {
    run.precursor(EARLY, 4, 50).ladder(EARLY, 50).precursor(LATE, 2, 56).ladder(LATE, 56);
    List<PseudoSpectrum> spectra = seen();
    assertThat(spectra).extracting(PseudoSpectrum::tier).containsExactly(Tier.Q1, Tier.Q2);
    PseudoSpectrum early = spectra.get(0);
    assertThat(early.precursorMz()).isCloseTo(644.8226, within(0.003));
    assertThat(early.charge()).isEqualTo(2);
    assertThat(early.apexSeconds()).isCloseTo(50, within(0.3));
    assertThat(early.mz()).hasSize(22).isSorted();
    assertThat(intensityAt(early, LATE.fragmentMz(IonType.Y, 6, 1))).isZero();
    assertThat(intensityAt(spectra.get(1), LATE.fragmentMz(IonType.Y, 6, 1))).isPositive();
  }

  @Test
  void anUnfragmentedPrecursorIsTierThreeUnlessTheSurveySawIt() {
    run.fragment(LATE.mz(2), 2, 3, 500, 40).ladder(LATE, 40);
    assertThat(seen()).extracting(PseudoSpectrum::tier).containsExactly(Tier.Q3);
    run.precursor(LATE, 3, 40);
    assertThat(seen()).extracting(PseudoSpectrum::tier).containsExactly(Tier.Q1);
  }

  @Test
  void aLoneSurveyPeakHasNoCharge() {
    run.precursor(LATE, 1, 40).ladder(LATE, 40);
    assertThat(seen()).extracting(PseudoSpectrum::charge).containsExactly(0);
  }

  @Test
  void fragmentsWithoutAPrecursorSpanTheWindow() {
    run.ladder(LATE, 40);
    assertThat(all()).hasSize(1);
    PseudoSpectrum spectrum = all().get(0);
    assertThat(spectrum.tier()).isEqualTo(Tier.Q4);
    assertThat(spectrum.precursorMz()).isEqualTo(600);
    assertThat(spectrum.precursorHalfWidthMz()).isEqualTo(100);
    assertThat(spectrum.mz()).hasSize(14);
  }

  @Test
  void aDoublyChargedFragmentBecomesOneSinglyChargedPeak() {
    double doubly = EARLY.fragmentMz(IonType.Y, 13, 2);
    run.precursor(EARLY, 3, 50).ladder(EARLY, 50).fragment(doubly, 2, 3, 5000, 50);
    PseudoSpectrum spectrum =
        seen().stream().filter(each -> each.tier() == Tier.Q1).findFirst().orElseThrow();
    assertThat(spectrum.mz()).hasSize(23);
    assertThat(intensityAt(spectrum, EARLY.fragmentMz(IonType.Y, 13, 1))).isPositive();
  }

  @Test
  void complementaryIonsShareTheGreaterHeight() {
    float[] mz = {200, 300, 702.0146f, 900};
    float[] intensity = {1, 2, 30, 4};
    PseudoSpectra.boostPairs(mz, intensity, 1000, Tolerance.ppm(10));
    assertThat(intensity).containsExactly(1, 30, 30, 4);
  }

  @Test
  void scalesAreMeasured() {
    DrawnRun noisy = new DrawnRun(IsolationWindow.of(500, 700), 100, 5);
    for (int apex = 20; apex < 190; apex += 30) {
      noisy.ladder(EARLY, apex).ladder(LATE, apex + 13);
    }
    RunScales scales = RunScales.measure(noisy, SignalSettings.DEFAULTS);
    // Two measurements differ by 5 * sqrt(2) ppm, and 99% lie within 2.6 times that.
    assertThat(scales.ms2Tolerance().value()).isCloseTo(18.4, within(3.0));
    assertThat(scales.peakWidthSeconds()).isCloseTo(DrawnRun.WIDTH_SECONDS, within(0.4));
    assertThat(scales.cycleSeconds()).isEqualTo(DrawnRun.CYCLE_SECONDS);
  }

  @Test
  void aRunWithoutPeaksHasNoSpectra() {
    assertThat(
            SignalExtraction.extract(run, SignalSettings.DEFAULTS, Workers.SERIAL, Progress.SILENT)
                .spectra())
        .isEmpty();
  }
}
