package org.swathe.spectra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.swathe.spectra.MadeRuns.content;
import static org.swathe.spectra.MadeRuns.peaks;
import static org.swathe.spectra.MadeRuns.read;
import static org.swathe.spectra.MadeRuns.scan;
import static org.swathe.spectra.MadeRuns.spectra;
import static org.swathe.spectra.MadeRuns.windows;
import static org.swathe.spectra.MadeRuns.write;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.swathe.base.Progress;
import org.swathe.base.Workers;

class StaggeredRunTest {
  /** The first set, and then the second, which is shifted down by half a window. */
  private static final List<IsolationWindow> BOTH_SETS =
      windows(410, 430, 430, 450, 450, 470, 470, 490, 400, 420, 420, 440, 440, 460, 460, 480);

  @TempDir Path folder;

  /** An ion whose one fragment has a steady intensity. */
  private record Ion(double precursorMz, double fragmentMz, double intensity) {}

  @Test
  void offersTheHalvesAtTheTimesOfBothSets() {
    Run run = read(staggered(BOTH_SETS));
    assertThat(run.windows()).hasSize(9).startsWith(IsolationWindow.of(400, 410));
    assertThat(run.windows().get(4)).isEqualTo(IsolationWindow.of(440, 450));
    assertThat(run.scans(4).seconds()).hasSize(12).isSorted().startsWith(1, 6, 9, 14);
    assertThat(run.scans(0).size()).isEqualTo(6);
    assertThat(run.notes()).anyMatch(note -> note.contains("demultiplexed into 9"));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8})
  void putsAnIonWhollyIntoItsHalfFromTheFirstScanToTheLast(int half) {
    Run run = read(staggered(BOTH_SETS, new Ion(405 + 10 * half, 700, 100)));
    for (int window = 0; window < 9; window++) {
      assertEveryScanHolds(run.scans(window), window == half ? 100 : 0);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void partsTwoIonsThatShareAFragment(int halvesApart) {
    Ion other = new Ion(435 + 10 * halvesApart, 700, 900);
    Run run = read(staggered(BOTH_SETS, new Ion(435, 700, 100), other));
    assertEveryScanHolds(run.scans(3), 100);
    assertEveryScanHolds(run.scans(3 + halvesApart), 900);
    assertEveryScanHolds(run.scans(2), 0);
  }

  @Test
  void losesNoSignalThatOnlyOneScanSaw() {
    List<Spectrum> spectra = spectra(staggered(BOTH_SETS));
    spectra.set(9, spectra.get(9).withPeaks(peaks(700, 50)));
    Run run = read(write(folder, spectra));
    assertThat(run.scans(3).intensity()[2][0] + run.scans(4).intensity()[2][0]).isEqualTo(50);
  }

  @Test
  void allowsMarginsAndHalfWindowsAtTheEnds() {
    List<IsolationWindow> method =
        windows(399.5, 420.5, 419.5, 440.5, 399.5, 410.5, 409.5, 430.5, 429.5, 440.5);
    Run run = read(staggered(method, new Ion(405, 700, 100)));
    assertThat(run.windows()).isEqualTo(windows(399.5, 410, 410, 420, 420, 430, 430, 440.5));
    assertThat(run.scans(0).size()).isEqualTo(12);
    assertEveryScanHolds(run.scans(0), 100);
  }

  @Test
  void leavesWindowsThatOnlyOverlapAlone() {
    List<IsolationWindow> method = windows(400, 425, 420, 445, 440, 465, 460, 485);
    assertThat(read(staggered(method)).windows()).isEqualTo(method);
  }

  @Test
  void canBeLeftAsRecorded() {
    Run run = read(staggered(BOTH_SETS), ReadOptions.DEFAULTS.withoutDemultiplexing());
    assertThat(run.windows()).containsExactlyInAnyOrderElementsOf(BOTH_SETS);
  }

  @Test
  void isTheSameFromAScratchFile() {
    Path file = staggered(BOTH_SETS, new Ion(435, 700, 100), new Ion(445, 700, 30));
    try (Run run = RunReader.read(file, ReadOptions.DEFAULTS, Workers.SERIAL, Progress.SILENT, 0)) {
      assertThat(content(run)).isEqualTo(content(read(file)));
    }
  }

  private Path staggered(List<IsolationWindow> method, Ion... ions) {
    List<Spectrum> spectra = new ArrayList<>();
    for (int i = 0; i < 6 * method.size(); i++) {
      IsolationWindow window = method.get(i % method.size());
      double sum = 0;
      double mz = 0;
      for (Ion ion : ions) {
        sum += window.contains(ion.precursorMz()) ? ion.intensity() : 0;
        mz = ion.fragmentMz() * (1 + 2e-6 * (i % 3));
      }
      spectra.add(scan(i, window, peaks(mz, sum)));
    }
    return write(folder, spectra);
  }

  private static void assertEveryScanHolds(ScanSeries series, double intensity) {
    assertThat(series.size()).isGreaterThanOrEqualTo(6);
    for (float[] scan : series.intensity()) {
      assertThat(scan.length == 0 ? 0.0 : scan[0]).isCloseTo(intensity, within(0.01));
    }
  }
}
