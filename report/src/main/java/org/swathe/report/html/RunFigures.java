package org.swathe.report.html;

import java.util.List;
import org.swathe.chem.Tolerance;
import org.swathe.engine.result.RunCalibration;
import org.swathe.experiment.confidence.EntrapmentCount;
import org.swathe.experiment.merge.RunSummary;
import org.swathe.rtnorm.Quantiles;

/**
 * The numbers by which a run is judged and compared. What was not measured is NaN.
 *
 * @param windowSeconds the median time searched to either side of the prediction; infinite if the
 *     method sets no limit
 * @param correlation with the precursors' medians over all runs
 * @param signal the median ratio of its quantities, before normalisation, to those medians
 * @param rtShiftSeconds the median distance of its apexes from their medians over all runs
 */
record RunFigures(
    String name,
    int precursors,
    int peptides,
    int proteinGroups,
    int searched,
    int uncovered,
    int atFivePercent,
    int anchors,
    Tolerance ms1Tolerance,
    Tolerance ms2Tolerance,
    double ms1OffsetPpm,
    double ms2OffsetPpm,
    double windowSeconds,
    double peakWidthSeconds,
    double cycleSeconds,
    double pointsPerPeak,
    double normalisation,
    double correlation,
    double signal,
    double rtShiftSeconds,
    List<EntrapmentCount> entrapment,
    String classifier,
    List<String> notes) {

  static RunFigures of(
      RunSummary run,
      double pointsPerPeak,
      double normalisation,
      double correlation,
      double signal,
      double rtShiftSeconds) {
    RunCalibration measured = run.calibration();
    return new RunFigures(
        run.run().name(),
        run.precursors(),
        run.peptides(),
        run.proteinGroups(),
        run.searchedTargets(),
        run.uncoveredTargets(),
        run.atFivePercent(),
        measured.anchors(),
        measured.ms1Tolerance(),
        measured.ms2Tolerance(),
        measured.ms1OffsetPpm(),
        measured.ms2OffsetPpm(),
        window(measured.timeFit().halfWindowSeconds()),
        measured.peakWidthSeconds(),
        measured.cycleSeconds(),
        pointsPerPeak,
        normalisation,
        correlation,
        signal,
        rtShiftSeconds,
        run.entrapment(),
        run.classifier(),
        run.notes());
  }

  private static double window(double[] halfWidths) {
    double median = Quantiles.median(halfWidths);
    return halfWidths.length > 0 && Double.isNaN(median) ? Double.POSITIVE_INFINITY : median;
  }
}
