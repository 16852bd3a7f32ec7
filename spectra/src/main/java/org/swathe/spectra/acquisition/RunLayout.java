package org.swathe.spectra.acquisition;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.swathe.base.Workers;
import org.swathe.spectra.IsolationWindow;
import org.swathe.spectra.ReadOptions;
import org.swathe.spectra.Run;
import org.swathe.spectra.ScanSeries;
import org.swathe.spectra.SpectrumFile;
import org.swathe.spectra.acquisition.ScanStore.Scan;

/** Decides which windows a run offers, and how the scans of each are made from the scan events. */
final class RunLayout {
  /** Library mobilities are off by up to this, and should still fall in their window. */
  private static final double MOBILITY_MARGIN = 0.05;

  private final ScanStore store;
  private final Strips strips;
  private final ReadOptions options;
  private final List<String> notes;

  /** A run whose series are in hand or made on demand. */
  private record LaidOut(
      Path file,
      Supplier<ScanSeries> surveySeries,
      List<IsolationWindow> windows,
      IntFunction<ScanSeries> series,
      List<String> notes,
      Runnable release)
      implements Run {
    @Override
    public String name() {
      return SpectrumFile.name(file);
    }

    @Override
    public ScanSeries survey() {
      return surveySeries.get();
    }

    @Override
    public ScanSeries scans(int window) {
      return series.apply(window);
    }

    @Override
    public void close() {
      release.run();
    }
  }

  RunLayout(ScanStore store, Strips strips, ReadOptions options, List<String> notes) {
    this.strips = strips;
    this.store = store;
    this.options = options;
    this.notes = notes;
  }

  Run run(Path file, List<ScanEvent> surveys, List<ScanEvent> fragments, Workers workers) {
    boolean inStrips = strips.inUse();
    List<WindowGroup> groups = inStrips ? strips.groups(fragments) : groups(fragments);
    boolean mobility = Cycles.hasMobility(fragments);
    List<IsolationWindow> windows =
        groups.stream().map(inStrips ? WindowGroup::window : this::window).toList();
    IntFunction<ScanSeries> series = window -> series(groups.get(window));
    describe(windows, surveys, fragments, mobility);
    // Summed or split scans are copies, which stand beside the originals for a while.
    int copies = inStrips ? Strips.PER_WINDOW + 2 : groups.size() < fragments.size() ? 2 : 1;
    Stagger stagger = mobility ? null : Stagger.of(windows);
    if (stagger != null) {
      notes.add(stagger.note(options.demultiplex()));
    }
    if (stagger != null && options.demultiplex()) {
      series = new Demultiplexer(stagger, series)::half;
      windows = stagger.halves();
      copies = 3;
    }
    if (!store.fits(copies)) {
      Supplier<ScanSeries> survey = () -> Cycles.series(surveys, store::load);
      return new LaidOut(file, survey, windows, series, List.copyOf(notes), store::close);
    }
    List<ScanSeries> inHand = workers.map(windows.size(), series);
    ScanSeries survey = Cycles.series(surveys, store::load);
    return new LaidOut(file, () -> survey, windows, inHand::get, List.copyOf(notes), () -> {});
  }

  private ScanSeries series(WindowGroup group) {
    return Cycles.series(group.events(), scan -> strips.load(scan, group.window()));
  }

  /**
   * diaPASEF may cover one m/z range in several mobility ranges. They become one window, since a
   * library need not say which of them holds a precursor.
   */
  private List<WindowGroup> groups(List<ScanEvent> events) {
    List<WindowGroup> groups = new ArrayList<>();
    for (ScanEvent event : events) {
      IsolationWindow own = event.window();
      IsolationWindow window = IsolationWindow.of(own.lowerMz(), own.upperMz());
      int found = 0;
      while (found < groups.size() && !ScanEvent.sameWindow(groups.get(found).window(), window)) {
        found++;
      }
      if (found == groups.size()) {
        groups.add(new WindowGroup(window, new ArrayList<>()));
      }
      groups.get(found).events().add(event);
    }
    groups.sort(
        Comparator.comparing(
            WindowGroup::window,
            Comparator.comparingDouble(IsolationWindow::lowerMz)
                .thenComparingDouble(IsolationWindow::upperMz)));
    return groups;
  }

  /** The mobility range spans those that the scan events state, or else that of their peaks. */
  private IsolationWindow window(WindowGroup group) {
    IsolationWindow window = group.window();
    if (options.mobility()) {
      List<IsolationWindow> stated = group.events().stream().map(ScanEvent::window).toList();
      window =
          new IsolationWindow(
              window.lowerMz(),
              window.upperMz(),
              stated.stream().mapToDouble(IsolationWindow::lowerMobility).min().orElseThrow(),
              stated.stream().mapToDouble(IsolationWindow::upperMobility).max().orElseThrow());
    }
    if (Double.isFinite(window.lowerMobility()) || !Cycles.hasMobility(group.events())) {
      return window;
    }
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    for (ScanEvent event : group.events()) {
      for (Scan scan : event.scans()) {
        float[] mobility = store.load(scan).mobility();
        for (int i = 0; mobility != null && i < mobility.length; i++) {
          lowest = mobility[i] < lowest ? mobility[i] : lowest;
          highest = mobility[i] > highest ? mobility[i] : highest;
        }
      }
    }
    return new IsolationWindow(
        window.lowerMz(), window.upperMz(), lowest - MOBILITY_MARGIN, highest + MOBILITY_MARGIN);
  }

  private void describe(
      List<IsolationWindow> windows,
      List<ScanEvent> surveys,
      List<ScanEvent> fragments,
      boolean mobility) {
    if (mobility) {
      notes.add("The run has ion mobility.");
    } else {
      Diagnosis.describe(windows, notes);
    }
    if (strips.inUse()) {
      notes.add(strips.note());
    }
    if (surveys.isEmpty()) {
      notes.add("The run has no MS1 scans, so fragments alone are scored.");
    }
    long voltages = fragments.stream().mapToDouble(ScanEvent::faimsVolts).distinct().count();
    if (voltages > 1) {
      notes.add("The scans of " + voltages + " FAIMS voltages are summed cycle by cycle.");
    }
  }
}
