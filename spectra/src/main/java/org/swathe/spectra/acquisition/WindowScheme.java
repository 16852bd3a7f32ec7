package org.swathe.spectra.acquisition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.swathe.spectra.IsolationWindow;
import org.swathe.spectra.Peaks;
import org.swathe.spectra.SelectedIon;
import org.swathe.spectra.Spectrum;

/**
 * The isolation windows as a file states them, before anything is skipped or demultiplexed.
 *
 * @param windows by rising m/z; empty for DDA
 */
public record WindowScheme(Kind kind, List<Use> windows) {
  /** Edges this near count as meeting: methods leave such seams to dodge peptide masses. */
  private static final double SEAM_MZ = 0.05;

  /** How the windows lie. */
  public enum Kind {
    /** No MS2 spectrum states a window. */
    NONE,
    /** The windows do not repeat: DDA, or a single cycle. */
    UNREPEATED,
    MULTIPLEXED,
    STAGGERED,
    GAPPED,
    OVERLAPPING,
    ADJACENT
  }

  /** A window at one FAIMS voltage, which is NaN without FAIMS, and its number of spectra. */
  public record Use(IsolationWindow window, double faimsVolts, int spectra) {}

  /** Gathers the scheme from a file's spectra. */
  public static final class Tally {
    private final ScanEvents events = new ScanEvents();

    /** Stands for every scan, as they are only counted. */
    private final ScanStore.Scan mark = new ScanStore(0).add(0, Peaks.NONE);

    private boolean multiplexed;

    public void add(Spectrum spectrum) {
      SelectedIon precursor = spectrum.precursor();
      IsolationWindow window = precursor == null ? null : precursor.isolation();
      if (spectrum.level() == 2 && window != null && !overflowed()) {
        multiplexed |= Diagnosis.isMultiplexed(spectrum.precursors());
        events.of(window, spectrum.mode().faimsVolts()).scans().add(mark);
      }
    }

    public WindowScheme scheme() {
      if (events.all().isEmpty() || multiplexed) {
        return new WindowScheme(multiplexed ? Kind.MULTIPLEXED : Kind.NONE, List.of());
      }
      if (overflowed() || !Diagnosis.repeats(events.all())) {
        return new WindowScheme(Kind.UNREPEATED, List.of());
      }
      List<Use> uses = new ArrayList<>();
      for (ScanEvent event : events.all()) {
        uses.add(new Use(event.window(), event.faimsVolts(), event.scans().size()));
      }
      uses.sort(Comparator.comparingDouble(use -> use.window().lowerMz()));
      return new WindowScheme(kindOf(uses), List.copyOf(uses));
    }

    private boolean overflowed() {
      return events.all().size() > Diagnosis.MAX_WINDOWS;
    }
  }

  private static Kind kindOf(List<Use> uses) {
    List<IsolationWindow> ranges = new ArrayList<>();
    Kind kind = Kind.ADJACENT;
    double reach = uses.get(0).window().lowerMz();
    for (Use use : uses) {
      IsolationWindow range = IsolationWindow.of(use.window().lowerMz(), use.window().upperMz());
      if (!ranges.isEmpty() && ScanEvent.sameWindow(ranges.get(ranges.size() - 1), range)) {
        continue;
      }
      if (range.lowerMz() > reach + SEAM_MZ) {
        kind = Kind.GAPPED;
      } else if (range.lowerMz() < reach - SEAM_MZ && kind == Kind.ADJACENT) {
        kind = Kind.OVERLAPPING;
      }
      reach = Math.max(reach, range.upperMz());
      ranges.add(range);
    }
    return Stagger.of(ranges) == null ? kind : Kind.STAGGERED;
  }
}
