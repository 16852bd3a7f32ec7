package org.swathe.proteome;

import org.swathe.spectra.ScanSeries;

/** Equal stretches of a run, two of which span a peak. Survey and fragment scans share them. */
record TimeSlots(double firstSeconds, double widthSeconds, int count) {
  /** For the run that has these scans of a window, of which there must be some. */
  static TimeSlots of(ScanSeries scans, double peakWidthSeconds) {
    double first = scans.seconds()[0];
    double span = scans.seconds()[scans.size() - 1] - first;
    double cycle = Math.max(1e-3, span / Math.max(1, scans.size() - 1));
    // A whole number of cycles, so that all slots hold as many scans.
    double width = cycle * Math.max(1, Math.round(peakWidthSeconds / 2 / cycle));
    return new TimeSlots(first - cycle / 2, width, (int) ((span + cycle) / width) + 2);
  }

  int slotAt(double seconds) {
    return Math.max(0, Math.min(count - 1, (int) ((seconds - firstSeconds) / widthSeconds)));
  }

  double endSeconds(int slot) {
    return firstSeconds + (slot + 1) * widthSeconds;
  }
}
