package org.swathe.umpire.signal;

import java.util.List;
import java.util.stream.IntStream;
import org.swathe.chem.Tolerance;
import org.swathe.spectra.Run;
import org.swathe.spectra.ScanSeries;

/**
 * How sharp a run's signals are in m/z and in time.
 *
 * @param peakWidthSeconds the median width at half height
 */
public record RunScales(
    Tolerance ms1Tolerance, Tolerance ms2Tolerance, double peakWidthSeconds, double cycleSeconds) {
  /** Windows are sampled, evenly over the m/z range, until they hold about this many peaks. */
  private static final long SAMPLE_PEAKS = 300_000;

  /** Measures what the settings leave open. */
  public static RunScales measure(Run run, SignalSettings settings) {
    List<ScanSeries> sample = sample(run);
    Tolerance ms1 = settings.survey().tolerance();
    Tolerance ms2 = settings.fragments().tolerance();
    ms1 = ms1 != null ? ms1 : MassScatter.measure(List.of(FlatScans.of(run.survey())));
    ms2 = ms2 != null ? ms2 : MassScatter.measure(sample);
    double cycle =
        sample.stream()
            .mapToDouble(series -> new TimeAxis(series.seconds()).cycleSeconds())
            .max()
            .orElse(1);
    return new RunScales(ms1, ms2, PeakWidth.measure(sample, ms2, cycle), cycle);
  }

  private static List<ScanSeries> sample(Run run) {
    int windows = run.windows().size();
    if (windows == 0) {
      return List.of();
    }
    long middlePeaks = run.scans(windows / 2).peakCount();
    int count = (int) Math.min(windows, 1 + SAMPLE_PEAKS / (1 + middlePeaks));
    return IntStream.range(0, count)
        .mapToObj(i -> FlatScans.of(run.scans((2 * i + 1) * windows / (2 * count))))
        .toList();
  }
}
