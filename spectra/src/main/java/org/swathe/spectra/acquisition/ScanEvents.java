package org.swathe.spectra.acquisition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.swathe.spectra.IsolationWindow;

/** Finds the scan event of each scan, so that nothing rests on a fixed cycle. */
final class ScanEvents {
  private final NavigableMap<Double, List<ScanEvent>> byLowerMz = new TreeMap<>();
  private final List<ScanEvent> all = new ArrayList<>();

  /** The scan event of that setting, which is new if there was none. */
  ScanEvent of(IsolationWindow window, double faimsVolts) {
    double from = window.lowerMz() - ScanEvent.SAME_EDGE_MZ;
    double to = window.lowerMz() + ScanEvent.SAME_EDGE_MZ;
    for (List<ScanEvent> candidates : byLowerMz.subMap(from, true, to, true).values()) {
      for (ScanEvent event : candidates) {
        if (event.takes(window, faimsVolts)) {
          return event;
        }
      }
    }
    ScanEvent event = new ScanEvent(window, faimsVolts);
    byLowerMz.computeIfAbsent(window.lowerMz(), mz -> new ArrayList<>()).add(event);
    all.add(event);
    return event;
  }

  /** In order of first use. */
  List<ScanEvent> all() {
    return Collections.unmodifiableList(all);
  }
}
