package org.swathe.spectra.acquisition;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.swathe.spectra.Peaks;
import org.swathe.spectra.ScanSeries;
import org.swathe.spectra.acquisition.ScanStore.Scan;
import org.swathe.spectra.peaks.PeakLists;

/**
 * Makes one series of the scan events of a window. An ion passes at some FAIMS voltages and not at
 * others, so their scans side by side would give a trace like a comb. They are summed cycle by
 * cycle, at their mean time; a cycle ends where a scan event comes round again.
 */
final class Cycles {
  private Cycles() {}

  private record Visit(int event, Scan scan) {}

  static ScanSeries series(List<ScanEvent> events, Function<Scan, Peaks> loader) {
    List<List<Scan>> cycles = cycles(events);
    boolean withMobility = hasMobility(events);
    double[] seconds = new double[cycles.size()];
    float[][] mz = new float[seconds.length][];
    float[][] intensity = new float[seconds.length][];
    float[][] mobility = new float[seconds.length][];
    for (int i = 0; i < seconds.length; i++) {
      List<Peaks> scans = new ArrayList<>(1);
      for (Scan scan : cycles.get(i)) {
        seconds[i] += scan.seconds / cycles.get(i).size();
        if (scan.hasMobility || !withMobility) {
          scans.add(loader.apply(scan));
        }
      }
      Peaks peaks = PeakLists.merged(scans);
      mz[i] = peaks.mz();
      intensity[i] = peaks.intensity();
      mobility[i] = peaks.mobility() == null ? Peaks.NONE.mz() : peaks.mobility();
    }
    return new ScanSeries(seconds, mz, intensity, withMobility ? mobility : null);
  }

  /** Whether most peaks have a mobility; the few that have none are then left out. */
  static boolean hasMobility(List<ScanEvent> events) {
    long balance = 0;
    for (ScanEvent event : events) {
      for (Scan scan : event.scans()) {
        balance += scan.hasMobility ? scan.size : -scan.size;
      }
    }
    return balance > 0;
  }

  private static List<List<Scan>> cycles(List<ScanEvent> events) {
    List<Visit> visits = new ArrayList<>();
    for (int event = 0; event < events.size(); event++) {
      for (Scan scan : events.get(event).scans()) {
        visits.add(new Visit(event, scan));
      }
    }
    visits.sort(Comparator.comparingDouble(visit -> visit.scan().seconds));
    List<List<Scan>> cycles = new ArrayList<>();
    BitSet visited = new BitSet();
    double previous = Double.NEGATIVE_INFINITY;
    for (Visit visit : visits) {
      if (cycles.isEmpty() || (visited.get(visit.event()) && visit.scan().seconds > previous)) {
        cycles.add(new ArrayList<>(1));
        visited.clear();
      }
      cycles.get(cycles.size() - 1).add(visit.scan());
      visited.set(visit.event());
      previous = visit.scan().seconds;
    }
    return cycles;
  }
}
