package org.swathe.spectra.acquisition;

import java.nio.file.Path;
import java.util.List;
import org.swathe.base.BadInputException;
import org.swathe.spectra.IsolationWindow;
import org.swathe.spectra.SelectedIon;

/** Tells what a run is if it is not DIA that can be searched, and what is unusual if it is. */
final class Diagnosis {
  /** The narrowest DIA methods have about a thousand; DDA has a window for each ion. */
  static final int MAX_WINDOWS = 4000;

  /** DDA picks many ions once and few of them often, while DIA returns to every window. */
  private static final double DDA_SINGLES_SHARE = 0.5;

  /** Margins and staggering cover an m/z up to three times. */
  private static final double SCANNING_COVERAGE = 4;

  /** Less than this is a targeted method, or a width that the converter made up. */
  private static final double SPARSE_COVERAGE = 0.25;

  /** Whole-proteome methods span 400 m/z or more, and gas-phase fractions 100 to 200. */
  private static final double FRACTION_SPAN_MZ = 250;

  private Diagnosis() {}

  /** Scan events of no width hold the scans that state no window. */
  static void requireDia(Path file, List<ScanEvent> events) {
    if (!repeats(events)) {
      throw dda(file);
    }
    if (events.stream().allMatch(event -> event.window().widthMz() == 0)) {
      throw noWindows(file);
    }
  }

  static boolean repeats(List<ScanEvent> events) {
    long singles = events.stream().filter(event -> event.scans().size() == 1).count();
    return singles <= DDA_SINGLES_SHARE * events.size();
  }

  static boolean isMultiplexed(List<SelectedIon> precursors) {
    for (int i = 1; i < precursors.size(); i++) {
      if (Math.abs(precursors.get(i).mz() - precursors.get(0).mz()) > ScanEvent.SAME_EDGE_MZ) {
        return true;
      }
    }
    return false;
  }

  static BadInputException multiplexed(Path file) {
    return new BadInputException(
        file,
        "this is a multiplexed (MSX) run: each scan isolates several windows",
        "Convert it with: msconvert --filter \"peakPicking vendor msLevel=1-\""
            + " --filter \"demultiplex massError=10ppm\"");
  }

  static BadInputException dda(Path file) {
    return new BadInputException(
        file,
        "its isolation windows do not repeat, so this is a DDA run or a single cycle",
        "Give a DIA run; DDA runs serve to build a library (swathe library build)");
  }

  private static BadInputException noWindows(Path file) {
    return new BadInputException(
        file,
        "its fragment scans state no isolation windows",
        "List the windows of the method in a file and name it with --windows");
  }

  /** Remarks on windows that are sorted by m/z. */
  static void describe(List<IsolationWindow> windows, List<String> notes) {
    double lower = windows.get(0).lowerMz();
    double upper = windows.stream().mapToDouble(IsolationWindow::upperMz).max().orElseThrow();
    double coverage =
        windows.stream().mapToDouble(IsolationWindow::widthMz).sum() / (upper - lower);
    if (coverage >= SCANNING_COVERAGE) {
      notes.add(
          "The windows overlap many times, as from a scanning quadrupole."
              + " Each precursor is searched in its most central one.");
    } else if (coverage < SPARSE_COVERAGE) {
      notes.add(
          "The windows cover little of their m/z range."
              + " If the file states their widths wrongly, give them with --windows.");
    } else if (upper - lower < FRACTION_SPAN_MZ) {
      notes.add(
          "The windows span only m/z "
              + Math.round(lower)
              + "-"
              + Math.round(upper)
              + ", as in a gas-phase fraction.");
    }
  }
}
