package org.swathe.spectra.acquisition;

import java.util.ArrayList;
import java.util.List;
import org.swathe.spectra.IsolationWindow;
import org.swathe.spectra.Peaks;
import org.swathe.spectra.acquisition.ScanStore.Scan;
import org.swathe.spectra.peaks.Order;
import org.swathe.spectra.peaks.PeakLists;

/**
 * Makes windows for a run whose quadrupole moves during a scan, as in diagonal PASEF. The precursor
 * axis is cut into narrow strips. A strip has the peaks of every scan whose own window reaches into
 * it, so an ion that two slices share is whole again. A scan is stored once, in order of its peaks'
 * windows, which makes the peaks of each strip one stretch of it.
 */
final class Strips {
  /** A precursor meets a fifth more than its true neighbours, and a peak is in six strips. */
  static final int PER_WINDOW = 5;

  private static final double MIN_WIDTH_MZ = 2;

  /** No quadrupole goes this far, so this bounds the number of strips. */
  private static final double HIGHEST_MZ = 8000;

  private final ScanStore store;
  private double widthMz = Double.NaN;

  /** For each strip from {@code first} on, where its peaks lie in a stored scan. */
  record Stretches(int first, int[] from, int[] to) {}

  Strips(ScanStore store) {
    this.store = store;
  }

  /** Whether any peak came with a window of its own. */
  boolean inUse() {
    return !Double.isNaN(widthMz);
  }

  static boolean areUsable(Peaks.Windows windows) {
    for (int i = 0; i < windows.lowerMz().length; i++) {
      float lower = windows.lowerMz()[i];
      if (!(lower > -HIGHEST_MZ && lower < windows.upperMz()[i])
          || windows.upperMz()[i] > HIGHEST_MZ) {
        return false;
      }
    }
    return true;
  }

  /** Stores peaks, of which there is at least one, by their usable windows. */
  Scan add(double seconds, Peaks peaks, Peaks.Windows windows) {
    float[] lower = windows.lowerMz();
    float[] upper = windows.upperMz();
    if (!inUse()) {
      widthMz = Math.max(MIN_WIDTH_MZ, Math.rint((upper[0] - lower[0]) / PER_WINDOW));
    }
    float[] keys = new float[lower.length];
    int first = Integer.MAX_VALUE;
    int end = 0;
    for (int i = 0; i < keys.length; i++) {
      keys[i] = Math.max(0, lower[i] + upper[i]);
      first = Math.min(first, firstStrip(lower[i]));
      end = Math.max(end, endStrip(upper[i]));
    }
    int[] order = Order.of(keys);
    int[] from = new int[Math.max(0, end - first)];
    int[] to = new int[from.length];
    for (int rank = 0; rank < order.length; rank++) {
      int last = endStrip(upper[order[rank]]) - first;
      for (int strip = firstStrip(lower[order[rank]]) - first; strip < last; strip++) {
        from[strip] = to[strip] == 0 ? rank : from[strip];
        to[strip] = rank + 1;
      }
    }
    Scan scan =
        store.add(
            seconds, new Peaks(peaks.mz(), peaks.intensity(), peaks.mobility()).select(order));
    scan.stretches = new Stretches(first, from, to);
    return scan;
  }

  /** The strips that any scan event reaches, by rising m/z, each with those events. */
  List<WindowGroup> groups(List<ScanEvent> events) {
    List<List<ScanEvent>> reaching = new ArrayList<>();
    for (ScanEvent event : events) {
      int first = firstStrip(event.window().lowerMz());
      int end = endStrip(event.window().upperMz());
      for (Scan scan : event.scans()) {
        Stretches stretches = scan.stretches;
        if (stretches != null) {
          first = Math.min(first, stretches.first());
          end = Math.max(end, stretches.first() + stretches.to().length);
        }
      }
      while (reaching.size() < end) {
        reaching.add(new ArrayList<>());
      }
      reaching.subList(Math.min(first, end), end).forEach(strip -> strip.add(event));
    }
    List<WindowGroup> groups = new ArrayList<>();
    for (int strip = 0; strip < reaching.size(); strip++) {
      if (!reaching.get(strip).isEmpty()) {
        IsolationWindow window = IsolationWindow.of(strip * widthMz, (strip + 1) * widthMz);
        groups.add(new WindowGroup(window, reaching.get(strip)));
      }
    }
    return groups;
  }

  /** A scan's peaks in one strip, sorted by m/z. A scan of a fixed window gives all of them. */
  Peaks load(Scan scan, IsolationWindow strip) {
    Stretches stretches = scan.stretches;
    if (stretches == null) {
      return store.load(scan);
    }
    int place = firstStrip(strip.centreMz()) - stretches.first();
    Peaks peaks =
        place < 0 || place >= stretches.to().length
            ? store.load(scan, 0, 0)
            : store.load(scan, stretches.from()[place], stretches.to()[place]);
    Peaks sorted = PeakLists.sorted(peaks);
    return sorted.mobility() == null ? PeakLists.flattened(sorted) : sorted;
  }

  String note() {
    return "The quadrupole moves during each scan, as in diagonal PASEF."
        + " Peaks are searched by their own windows, in strips of "
        + Math.round(widthMz)
        + " m/z.";
  }

  private int firstStrip(double lowerMz) {
    return (int) Math.floor(Math.max(0, Math.min(HIGHEST_MZ, lowerMz)) / widthMz);
  }

  private int endStrip(double upperMz) {
    return (int) Math.ceil(Math.max(0, Math.min(HIGHEST_MZ, upperMz)) / widthMz);
  }
}
