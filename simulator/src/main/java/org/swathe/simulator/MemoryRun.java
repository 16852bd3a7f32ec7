package org.swathe.simulator;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.swathe.spectra.IsolationWindow;
import org.swathe.spectra.Run;
import org.swathe.spectra.ScanSeries;
import org.swathe.spectra.SelectedIon;
import org.swathe.spectra.Spectrum;

/** A simulated run that was never a file. */
record MemoryRun(
    String name, ScanSeries survey, List<IsolationWindow> windows, List<ScanSeries> fragments)
    implements Run {

  static MemoryRun of(String name, Iterable<Spectrum> spectra) {
    List<Spectrum> surveys = new ArrayList<>();
    Map<IsolationWindow, List<Spectrum>> byWindow =
        new TreeMap<>(Comparator.comparingDouble(IsolationWindow::lowerMz));
    for (Spectrum spectrum : spectra) {
      SelectedIon precursor = spectrum.precursor();
      if (precursor == null) {
        surveys.add(spectrum);
      } else {
        byWindow.computeIfAbsent(precursor.isolation(), w -> new ArrayList<>()).add(spectrum);
      }
    }
    return new MemoryRun(
        name,
        series(surveys),
        List.copyOf(byWindow.keySet()),
        byWindow.values().stream().map(MemoryRun::series).toList());
  }

  private static ScanSeries series(List<Spectrum> scans) {
    boolean hasMobility = scans.stream().anyMatch(scan -> scan.peaks().mobility() != null);
    return new ScanSeries(
        scans.stream().mapToDouble(Spectrum::seconds).toArray(),
        scans.stream().map(scan -> scan.peaks().mz()).toArray(float[][]::new),
        scans.stream().map(scan -> scan.peaks().intensity()).toArray(float[][]::new),
        hasMobility ? scans.stream().map(s -> s.peaks().mobility()).toArray(float[][]::new) : null);
  }

  @Override
  public Path file() {
    return Path.of(name + ".mzML");
  }

  @Override
  public ScanSeries scans(int window) {
    return fragments.get(window);
  }

  @Override
  public List<String> notes() {
    return List.of();
  }
}
