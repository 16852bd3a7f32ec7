package org.swathe.spectra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.swathe.spectra.MadeRuns.WINDOWS;
import static org.swathe.spectra.MadeRuns.content;
import static org.swathe.spectra.MadeRuns.peaks;
import static org.swathe.spectra.MadeRuns.read;
import static org.swathe.spectra.MadeRuns.scan;
import static org.swathe.spectra.MadeRuns.windows;
import static org.swathe.spectra.MadeRuns.write;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swathe.base.Progress;
import org.swathe.base.Workers;

/** Runs that separate ions by mobility: FAIMS and diaPASEF. */
class MobilityRunTest {
  private static final IsolationWindow SLOW = new IsolationWindow(400, 425, 1.0, 1.4);
  private static final IsolationWindow FAST = new IsolationWindow(400, 425, 0.6, 1.0);

  @TempDir Path folder;

  @Test
  void sumsFaimsVoltagesCycleByCycle() {
    List<Spectrum> spectra = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      ScanMode mode = new ScanMode(false, false, i % 2 == 0 ? -45 : -65, Double.NaN);
      Peaks peaks = i % 2 == 0 ? peaks(300, 1, 500, 2) : peaks(500.001, 2, 600, 3);
      spectra.add(Spectrum.survey("s", 2 * i, peaks).withMode(mode));
      spectra.add(scan(2 * i + 1, WINDOWS.get(0), peaks).withMode(mode));
    }
    Run run = read(write(folder, spectra));
    assertThat(run.windows()).hasSize(1);
    assertThat(run.survey().seconds()).containsExactly(1, 5, 9, 13, 17, 21);
    assertThat(run.scans(0).seconds()).containsExactly(2, 6, 10, 14, 18, 22);
    assertThat(run.scans(0).mz()[3])
        .containsExactly(new float[] {300, 500.0005f, 600}, within(1e-4f));
    assertThat(run.scans(0).intensity()[3]).containsExactly(1, 4, 3);
    assertThat(run.notes()).anyMatch(note -> note.contains("2 FAIMS voltages"));
  }

  @Test
  void joinsTheMobilityRangesOfAWindowAndKeepsEachPeaksMobility() {
    Path file = frames();
    Run run = read(file);
    assertThat(run.windows()).containsExactly(new IsolationWindow(400, 425, 0.6, 1.4));
    assertThat(run.scans(0).seconds()).containsExactly(0.25, 1.25, 2.25, 3.25, 4.25);
    assertThat(run.scans(0).mz()[2]).containsExactly(300, 500, 500, 500);
    assertThat(run.scans(0).mobility()[2]).containsExactly(1.2f, 1.1f, 1.3f, 0.7f);
    try (Run spilled =
        RunReader.read(file, ReadOptions.DEFAULTS, Workers.SERIAL, Progress.SILENT, 0)) {
      assertThat(content(spilled)).isEqualTo(content(run));
    }
  }

  @Test
  void sumsOverMobilityWhenToldToIgnoreIt() {
    Run run = read(frames(), ReadOptions.DEFAULTS.withoutMobility());
    assertThat(run.windows()).isEqualTo(windows(400, 425));
    assertThat(run.scans(0).size()).isEqualTo(5);
    assertThat(run.scans(0).mobility()).isNull();
    assertThat(run.scans(0).intensity()[2]).containsExactly(2, 12);
  }

  @Test
  void joinsMobilityScansIntoFrames() {
    List<Spectrum> spectra = new ArrayList<>();
    for (int frame = 0; frame < 5; frame++) {
      for (int scan = 0; scan < 3; scan++) {
        ScanMode mode = new ScanMode(false, false, Double.NaN, 1.25 - 0.25 * scan);
        spectra.add(scan(frame, WINDOWS.get(0), peaks(600 - 100 * scan, 1)).withMode(mode));
      }
    }
    Run run = read(write(folder, spectra));
    assertThat(run.scans(0).seconds()).containsExactly(0, 1, 2, 3, 4);
    assertThat(run.scans(0).mz()[4]).containsExactly(400, 500, 600);
    assertThat(run.scans(0).mobility()[4]).containsExactly(0.75f, 1, 1.25f);
    assertThat(run.windows().get(0).lowerMobility()).isBetween(0.65, 0.75);
    assertThat(run.windows().get(0).upperMobility()).isBetween(1.25, 1.35);
  }

  private Path frames() {
    Peaks slow =
        new Peaks(
            new float[] {500, 300, 500}, new float[] {1, 2, 3}, new float[] {1.1f, 1.2f, 1.3f});
    Peaks fast = new Peaks(new float[] {500}, new float[] {8}, new float[] {0.7f});
    List<Spectrum> spectra = new ArrayList<>();
    for (int cycle = 0; cycle < 5; cycle++) {
      spectra.add(scan(cycle, SLOW, slow));
      spectra.add(scan(cycle + 0.5, FAST, fast));
    }
    return write(folder, spectra);
  }
}
