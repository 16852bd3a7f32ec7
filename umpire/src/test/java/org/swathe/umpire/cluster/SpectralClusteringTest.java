package org.swathe.umpire.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.chem.Peptide;
import org.swathe.chem.Tolerance;
import org.swathe.spectra.IsolationWindow;
import org.swathe.spectra.Peaks;
import org.swathe.spectra.ScanSeries;
import org.swathe.umpire.PseudoSpectrum;
import org.swathe.umpire.signal.DrawnRun;
import org.swathe.umpire.signal.SignalSettings;

class SpectralClusteringTest {
  @Test
  void eachPeptideBecomesOneSpectrumWithItsPrecursor() {
    Peptide first = Peptide.of("GAGSSEPVTGLDAK");
    Peptide second = Peptide.of("YILAGVENSPPK");
    DrawnRun run =
        new DrawnRun(IsolationWindow.of(643, 646), 60, 50).ladder(first, 41).ladder(second, 53);
    SignalSettings settings = SignalSettings.DEFAULTS.withTolerances(null, Tolerance.thomson(0.3));
    List<PseudoSpectrum> spectra =
        SpectralClustering.extract(run, settings, Workers.SERIAL, Progress.SILENT).spectra();
    assertThat(spectra).extracting(PseudoSpectrum::apexSeconds).containsExactly(41.0, 53.0);
    assertThat(spectra).extracting(PseudoSpectrum::charge).containsExactly(2, 2);
    assertThat(spectra.get(0).precursorMz()).isCloseTo(first.mz(2), within(0.03));
    assertThat(spectra.get(1).precursorMz()).isCloseTo(second.mz(2), within(0.03));
  }

  @Test
  void theFilterKeepsTheFourTallestAndTheirNeighbours() {
    float[] mz = {500, 500.5f, 501, 501.5f, 502.5f, 504, 600};
    float[] intensity = {9, 8, 7, 6, 2, 3, 1};
    ScanSeries scan =
        new ScanSeries(new double[] {0}, new float[][] {mz}, new float[][] {intensity}, null);
    assertThat(PeakFilter.apply(scan).mz()[0])
        .containsExactly(500, 500.5f, 501, 501.5f, 502.5f, 600);
  }

  @Test
  void aChainOfSimilarSpectraStaysTogether() {
    double[][] similarity = {
      {1, 0.1, 0.5, 0}, {0.1, 1, 0.19, 0}, {0.5, 0.19, 1, 0.2}, {0, 0, 0.2, 1}
    };
    assertThat(SpanningTree.parts(similarity, 0.2)).containsExactly(0, 1, 0, 0);
  }

  @Test
  void onePairGivesNoPrecursor() {
    Peaks peaks = new Peaks(new float[] {400, 890}, new float[] {1, 1});
    assertThat(ComplementaryIons.estimate(peaks, IsolationWindow.of(643, 646), 0.3)).isEmpty();
  }
}
