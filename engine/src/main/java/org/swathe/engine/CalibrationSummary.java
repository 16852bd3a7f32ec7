package org.swathe.engine;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.swathe.engine.model.Calibration;
import org.swathe.engine.model.MassModel;
import org.swathe.engine.model.TimeModel;
import org.swathe.engine.result.RunCalibration;
import org.swathe.engine.result.RunCalibration.TimeFit;
import org.swathe.spectra.Run;
import org.swathe.traml.Assay;

/** Reduces a calibration's curves to the numbers that are stored and reported. */
final class CalibrationSummary {
  private static final int POINTS = 60;

  /** Offsets are quoted at this m/z, in the middle of the run. */
  private static final double TYPICAL_MZ = 700;

  private CalibrationSummary() {}

  static RunCalibration of(Calibration calibration, Run run, List<Assay> assays) {
    double[] seconds = run.scans(run.windows().size() / 2).seconds();
    int last = seconds.length - 1;
    double middle = last < 0 ? 0 : seconds[last / 2];
    boolean measured = calibration.anchors() > 0;
    return new RunCalibration(
        calibration.anchors(),
        calibration.ms1().tolerance(),
        calibration.ms2().tolerance(),
        measured && run.survey().size() > 0 ? offsetPpm(calibration.ms1(), middle) : Double.NaN,
        measured ? offsetPpm(calibration.ms2(), middle) : Double.NaN,
        calibration.peakWidthSeconds(),
        last < 1 ? Double.NaN : (seconds[last] - seconds[0]) / last,
        timeFit(calibration.time(), assays));
  }

  private static double offsetPpm(MassModel mass, double seconds) {
    return (mass.expected(TYPICAL_MZ, mass.driftAt(seconds)) / TYPICAL_MZ - 1) * 1e6;
  }

  private static TimeFit timeFit(TimeModel time, List<Assay> assays) {
    if (!time.isKnown()) {
      return TimeFit.NONE;
    }
    DoubleSummaryStatistics range =
        assays.stream().mapToDouble(Assay::irt).filter(Double::isFinite).summaryStatistics();
    double[] irt = new double[POINTS];
    Arrays.setAll(irt, i -> range.getMin() + (range.getMax() - range.getMin()) * i / (POINTS - 1));
    return new TimeFit(
        irt,
        Arrays.stream(irt).map(time.seconds()::at).toArray(),
        Arrays.stream(irt).map(time.halfWindowSeconds()::at).toArray());
  }
}
