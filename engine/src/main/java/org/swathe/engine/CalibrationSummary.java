package org.swathe.engine;

import java.util.List;
import org.swathe.engine.model.Calibration;
import org.swathe.engine.result.RunCalibration;
import org.swathe.spectra.Run;
import org.swathe.traml.Assay;

/** Reduces a calibration's curves to the numbers that are stored and reported. */
final class CalibrationSummary {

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
        measured && run.survey().size() > 0
            ? calibration.ms1().offsetPpm(TYPICAL_MZ, middle)
            : Double.NaN,
        measured ? calibration.ms2().offsetPpm(TYPICAL_MZ, middle) : Double.NaN,
        calibration.peakWidthSeconds(),
        last < 1 ? Double.NaN : (seconds[last] - seconds[0]) / last,
        calibration.time().sampled(assays));
  }
}
