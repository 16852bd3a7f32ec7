package org.swathe.spectra;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.spectra.mzml.MzmlWriter;

/** Small runs for tests. */
final class MadeRuns {
  static final List<IsolationWindow> WINDOWS = windows(400, 550, 550, 700, 700, 850);
  static final int CYCLES = 8;
  static final double CYCLE_SECONDS = 3;

  private MadeRuns() {}

  static List<IsolationWindow> windows(double... edges) {
    List<IsolationWindow> windows = new ArrayList<>();
    for (int i = 0; i < edges.length; i += 2) {
      windows.add(IsolationWindow.of(edges[i], edges[i + 1]));
    }
    return windows;
  }

  /** Peaks from pairs of m/z and intensity. */
  static Peaks peaks(double... pairs) {
    float[] mz = new float[pairs.length / 2];
    float[] intensity = new float[mz.length];
    for (int i = 0; i < mz.length; i++) {
      mz[i] = (float) pairs[2 * i];
      intensity[i] = (float) pairs[2 * i + 1];
    }
    return new Peaks(mz, intensity);
  }

  static Spectrum scan(double seconds, IsolationWindow window, Peaks peaks) {
    return Spectrum.fragments("scan", seconds, SelectedIon.window(window), peaks);
  }

  static List<Spectrum> clean() {
    return cycles(WINDOWS);
  }

  /** Cycles of a survey and the windows, 1/16 s apart. Intensities count the cycles. */
  static List<Spectrum> cycles(List<IsolationWindow> windows) {
    List<Spectrum> spectra = new ArrayList<>();
    for (int cycle = 0; cycle < CYCLES; cycle++) {
      double start = cycle * CYCLE_SECONDS;
      spectra.add(Spectrum.survey("scan", start, peaks(500, cycle + 1)));
      for (int i = 0; i < windows.size(); i++) {
        spectra.add(
            scan(start + (i + 1) / 16.0, windows.get(i), peaks(200 + i, cycle + 1, 900, 7)));
      }
    }
    return spectra;
  }

  /** The clean run with the precursors of its fragment scans changed. */
  static List<Spectrum> withPrecursors(UnaryOperator<List<SelectedIon>> change) {
    List<Spectrum> spectra = clean();
    spectra.replaceAll(
        s ->
            s.level() == 1
                ? s
                : new Spectrum(
                    s.id(), 2, s.seconds(), change.apply(s.precursors()), s.peaks(), s.mode()));
    return spectra;
  }

  static Path write(Path folder, List<Spectrum> spectra) {
    Path file = folder.resolve("run.mzML");
    MzmlWriter.write(file, spectra.size(), spectra);
    return file;
  }

  static Path edit(Path file, UnaryOperator<String> change) {
    try {
      return Files.writeString(file, change.apply(Files.readString(file)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Run read(Path file) {
    return read(file, ReadOptions.DEFAULTS);
  }

  static Run read(Path file, ReadOptions options) {
    return RunReader.read(file, options, new Workers(2), Progress.SILENT);
  }

  static List<Spectrum> spectra(Path file) {
    List<Spectrum> spectra = new ArrayList<>();
    SpectrumFile.forEach(file, Workers.SERIAL, spectra::add);
    return spectra;
  }

  /** All windows, times and peaks as text, for comparing runs. */
  static String content(Run run) {
    StringBuilder text = new StringBuilder(content(run.survey()));
    for (int i = 0; i < run.windows().size(); i++) {
      text.append('\n').append(run.windows().get(i)).append(content(run.scans(i)));
    }
    return text.toString();
  }

  private static String content(ScanSeries series) {
    return Arrays.deepToString(
        new Object[] {series.seconds(), series.mz(), series.intensity(), series.mobility()});
  }
}
