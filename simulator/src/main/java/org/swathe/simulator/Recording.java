package org.swathe.simulator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.swathe.base.Workers;
import org.swathe.spectra.IsolationWindow;
import org.swathe.spectra.Peaks;
import org.swathe.spectra.ScanMode;
import org.swathe.spectra.SelectedIon;
import org.swathe.spectra.Spectrum;

/** A run's spectra in order. They are made a few blocks of cycles ahead, so any size streams. */
final class Recording implements Iterator<Spectrum> {
  /** About two peak widths: longer blocks work out fewer analytes twice, but hold more spectra. */
  private static final int BLOCK_CYCLES = 16;

  private final Scenario scenario;
  private final Conditions conditions;
  private final List<Elution> elutions;
  private final int fraction;
  private final Workers workers;
  private int nextCycle;
  private Iterator<Spectrum> ready = Collections.emptyIterator();

  Recording(
      Scenario scenario,
      Conditions conditions,
      List<Elution> elutions,
      int fraction,
      Workers workers) {
    this.scenario = scenario;
    this.conditions = conditions;
    this.elutions = elutions;
    this.fraction = fraction;
    this.workers = workers;
  }

  static int cycles(Scenario scenario) {
    return (int) (60 * scenario.minutes() / Acquisition.CYCLE_SECONDS);
  }

  @Override
  public boolean hasNext() {
    return ready.hasNext() || nextCycle < cycles(scenario);
  }

  @Override
  public Spectrum next() {
    if (!ready.hasNext()) {
      int first = nextCycle;
      ready =
          workers.map(workers.threads(), b -> block(first + b * BLOCK_CYCLES)).stream()
              .flatMap(List::stream)
              .toList()
              .iterator();
      nextCycle += workers.threads() * BLOCK_CYCLES;
    }
    return ready.next();
  }

  private List<Spectrum> block(int firstCycle) {
    int endCycle = Math.min(firstCycle + BLOCK_CYCLES, cycles(scenario));
    double from = firstCycle * Acquisition.CYCLE_SECONDS;
    double to = endCycle * Acquisition.CYCLE_SECONDS;
    List<Elution> eluting = elutions.stream().filter(e -> e.reaches(from, to)).toList();
    Map<PlannedScan, List<Ions>> sources = new HashMap<>();
    Detector detector = new Detector(scenario, conditions);
    List<Spectrum> spectra = new ArrayList<>();
    for (int cycle = firstCycle; cycle < endCycle; cycle++) {
      List<PlannedScan> events = scenario.acquisition().cycle(cycle, fraction);
      List<Analyte> picked =
          scenario.acquisition() == Acquisition.DDA ? strongest(eluting, cycle) : List.of();
      for (int step = 0; step < events.size(); step++) {
        PlannedScan event = events.get(step);
        List<SelectedIon> precursors = List.of();
        if (event.window() != null) {
          SelectedIon precursor = precursor(event.window(), picked, cycle, step);
          precursors = List.of(precursor);
          event = new PlannedScan(precursor.isolation(), event.faimsVolts());
        }
        int number = cycle * events.size() + step;
        double seconds = number * Acquisition.CYCLE_SECONDS / events.size();
        List<Ions> ions = sources.computeIfAbsent(event, e -> ionsOf(eluting, e));
        Peaks peaks = detector.scan(number, seconds, event, ions);
        spectra.add(spectrum(number, seconds, precursors, peaks, event));
      }
    }
    return spectra;
  }

  /** DDA with dynamic exclusion takes each precursor once; here, in the cycle of its apex. */
  private static List<Analyte> strongest(List<Elution> eluting, int cycle) {
    return eluting.stream()
        .filter(e -> (int) (e.apexSeconds() / Acquisition.CYCLE_SECONDS) == cycle)
        .sorted(Comparator.comparingDouble(Elution::apexIons).reversed())
        .map(Elution::analyte)
        .toList();
  }

  /** In DDA, scans left over when the precursors run out are spent on noise. */
  private SelectedIon precursor(IsolationWindow window, List<Analyte> picked, int cycle, int step) {
    if (scenario.acquisition() != Acquisition.DDA) {
      return SelectedIon.window(window);
    }
    boolean real = step <= picked.size();
    double mz =
        real
            ? picked.get(step - 1).mz()
            : Draws.RUN.of(conditions.seed(), cycle).nextDouble(25) + window.lowerMz();
    int charge = real ? picked.get(step - 1).charge() : 2;
    return new SelectedIon(mz, charge, IsolationWindow.of(mz - 0.8, mz + 0.8));
  }

  private List<Ions> ionsOf(List<Elution> eluting, PlannedScan event) {
    List<Ions> sources = new ArrayList<>();
    for (Elution elution : eluting) {
      Ions ions = Ions.of(elution, event, scenario.seed());
      if (ions != null) {
        sources.add(ions);
      }
    }
    return sources;
  }

  private Spectrum spectrum(
      int number, double seconds, List<SelectedIon> precursors, Peaks peaks, PlannedScan event) {
    boolean profile = scenario.acquisition() == Acquisition.PROFILE;
    return new Spectrum(
        "scan=" + (number + 1),
        precursors.isEmpty() ? 1 : 2,
        seconds,
        precursors,
        profile ? Profiles.of(peaks, scenario.instrument()) : peaks,
        new ScanMode(profile, false, event.faimsVolts(), Double.NaN));
  }
}
