package org.swathe.spectra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.swathe.spectra.MadeRuns.content;
import static org.swathe.spectra.MadeRuns.peaks;
import static org.swathe.spectra.MadeRuns.read;
import static org.swathe.spectra.MadeRuns.scan;
import static org.swathe.spectra.MadeRuns.spectra;
import static org.swathe.spectra.MadeRuns.write;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.swathe.base.BadInputException;
import org.swathe.base.Progress;
import org.swathe.base.Workers;

/** Runs whose quadrupole moves during a scan, in each form that converters give them. */
class DiagonalRunTest {
  private static final int SLICES = 3;
  private static final int STEPS = 40;
  private static final int CYCLES = 6;

  @TempDir Path folder;

  private enum Form {
    /** One spectrum a frame, with arrays of the quadrupole's bounds. */
    FRAMES,
    /** One spectrum a mobility scan, with its own window. */
    MOBILITY_SCANS
  }

  @ParameterizedTest
  @EnumSource(Form.class)
  void aWindowHasJustThePeaksWhoseOwnWindowReachesIt(Form form) {
    Run run = read(write(folder, run(form)));
    assertThat(run.notes())
        .anyMatch(note -> note.contains("diagonal PASEF") && note.contains("5 m/z"));
    assertThat(run.windows())
        .hasSize((int) Math.ceil((lowerMz(SLICES - 1, STEPS - 1) + 25 - 400) / 5));
    for (int w = 0; w < run.windows().size(); w++) {
      IsolationWindow strip = run.windows().get(w);
      List<Float> expected = new ArrayList<>();
      for (int step = STEPS - 1; step >= 0; step--) {
        for (int slice = 0; slice < SLICES; slice++) {
          if (lowerMz(slice, step) < strip.upperMz()
              && lowerMz(slice, step) + 25 > strip.lowerMz()) {
            expected.add(fragmentMz(slice, step));
          }
        }
      }
      assertThat(run.scans(w).size()).isEqualTo(CYCLES);
      assertThat(run.scans(w).mz()[2]).containsExactly(expected.toArray(new Float[0]));
      assertThat(run.scans(w).intensity()[2]).containsOnly(3);
      assertThat(run.scans(w).mobility()[2]).hasSize(expected.size());
    }
  }

  @ParameterizedTest
  @EnumSource(Form.class)
  void theWindowsHoldInAScratchFileAndWithoutMobility(Form form) {
    Path file = write(folder, run(form));
    Run run = read(file);
    try (Run spilled =
        RunReader.read(file, ReadOptions.DEFAULTS, Workers.SERIAL, Progress.SILENT, 0)) {
      assertThat(content(spilled)).isEqualTo(content(run));
    }
    Run flat = read(file, ReadOptions.DEFAULTS.withoutMobility());
    assertThat(flat.windows()).isEqualTo(run.windows());
    assertThat(flat.scans(20).mobility()).isNull();
    assertThat(flat.scans(20).mz()).isDeepEqualTo(run.scans(20).mz());
  }

  @ParameterizedTest
  @CsvSource({"425, 400", "NaN, 425", "400, 1e30", "0, 0"})
  void boundsThatAreNoWindowAreRefused(float lower, float upper) {
    List<Spectrum> spectra = run(Form.FRAMES);
    spectra.get(4).peaks().windows().lowerMz()[7] = lower;
    spectra.get(4).peaks().windows().upperMz()[7] = upper;
    assertThatThrownBy(() -> read(write(folder, spectra)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("scan=5", "quadrupole");
  }

  private static float lowerMz(int slice, int step) {
    return 400 + 25 * slice + 7 * step;
  }

  /** Each step of each slice has a peak of its own. */
  private static float fragmentMz(int slice, int step) {
    return 1000 - 10 * step + slice;
  }

  private static List<Spectrum> run(Form form) {
    List<Spectrum> spectra = new ArrayList<>();
    for (int frame = 0; frame < CYCLES * SLICES; frame++) {
      int slice = frame % SLICES;
      int cycle = frame / SLICES;
      Peaks.Windows windows = new Peaks.Windows(new float[STEPS], new float[STEPS]);
      Peaks all = new Peaks(new float[STEPS], new float[STEPS], new float[STEPS], windows);
      for (int step = 0; step < STEPS; step++) {
        all.mz()[step] = fragmentMz(slice, step);
        all.intensity()[step] = cycle + 1;
        all.mobility()[step] = 0.7f + step / 64f;
        windows.lowerMz()[step] = lowerMz(slice, step);
        windows.upperMz()[step] = lowerMz(slice, step) + 25;
        if (form == Form.MOBILITY_SCANS) {
          IsolationWindow own =
              IsolationWindow.of(windows.lowerMz()[step], windows.upperMz()[step]);
          ScanMode mode = new ScanMode(false, false, Double.NaN, all.mobility()[step]);
          spectra.add(scan(frame, own, peaks(all.mz()[step], cycle + 1)).withMode(mode));
        }
      }
      if (form == Form.FRAMES) {
        spectra.add(
            scan(frame, IsolationWindow.of(lowerMz(slice, 0), windows.upperMz()[STEPS - 1]), all));
      }
    }
    return spectra;
  }
}
