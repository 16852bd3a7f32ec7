package org.swathe.umpire.signal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.swathe.chem.Tolerance;
import org.swathe.spectra.ScanSeries;

/** Measures the chromatographic width at half height on a run's tallest mass traces. */
final class PeakWidth {
  /** Weak traces are cut off by the detection limit, and so look too narrow. */
  private static final int TALLEST = 300;

  /** Shorter traces do not show both flanks. */
  private static final int MIN_POINTS = 4;

  /** Methods are designed to take about this many points across half a peak's height. */
  private static final double USUAL_POINTS = 3;

  private record Measured(float height, double seconds) {}

  private PeakWidth() {}

  /** The median width in seconds, and at least one cycle. */
  static double measure(List<ScanSeries> sample, Tolerance tolerance, double cycle) {
    List<Measured> peaks = new ArrayList<>();
    for (ScanSeries series : sample) {
      double seriesCycle = new TimeAxis(series.seconds()).cycleSeconds();
      MassTraces.follow(
          series,
          tolerance,
          1,
          trace -> {
            if (trace.length >= MIN_POINTS) {
              addTallest(trace, seriesCycle, peaks);
            }
          });
    }
    double[] widths =
        peaks.stream()
            .sorted(Comparator.comparingDouble(peak -> -peak.height()))
            .limit(TALLEST)
            .mapToDouble(Measured::seconds)
            .sorted()
            .toArray();
    return widths.length == 0 ? USUAL_POINTS * cycle : Math.max(cycle, widths[widths.length / 2]);
  }

  private static void addTallest(MassTrace trace, double cycle, List<Measured> into) {
    int apex = 0;
    for (int i = 1; i < trace.length; i++) {
      apex = trace.intensity[i] > trace.intensity[apex] ? i : apex;
    }
    double points = flank(trace, apex, -1) + flank(trace, apex, 1);
    if (!Double.isNaN(points)) {
      into.add(new Measured(trace.intensity[apex], points * cycle));
    }
  }

  /** The distance from the apex to half its height; NaN if the trace ends first. */
  private static double flank(MassTrace trace, int apex, int step) {
    float[] y = trace.intensity;
    float half = y[apex] / 2;
    for (int i = apex + step; i >= 0 && i < trace.length; i += step) {
      if (y[i] < half) {
        return Math.abs(i - apex) - (half - y[i]) / (y[i - step] - y[i]);
      }
    }
    return Double.NaN;
  }
}
