package org.swathe.report.html;

import static org.swathe.experiment.confidence.Evidence.CONFIDENT_Q;

import java.util.Arrays;
import java.util.List;
import org.swathe.base.Evenly;
import org.swathe.engine.result.Identification;
import org.swathe.engine.result.Peak;
import org.swathe.engine.result.RunCalibration.TimeFit;
import org.swathe.engine.result.RunResult;
import org.swathe.engine.result.RunResult.ScoreWeight;
import org.swathe.experiment.confidence.Contenders;
import org.swathe.experiment.merge.PrecursorRow;
import org.swathe.rtnorm.Quantiles;

/**
 * The data of one run's plots. All but the scores and the q-values describe the peaks that pass 1%.
 *
 * @param passingByQ the precursors that pass a q-value of 0.1%, 0.2% and so on
 * @param pointsPerPeak the scans between the peak boundaries
 */
record RunDetail(
    Scores scores,
    int[] passingByQ,
    TimeFit timeFit,
    Sample sample,
    Histogram rawErrors,
    Histogram calibratedErrors,
    Histogram pointsPerPeak,
    double medianPoints,
    List<ScoreWeight> weights) {

  private static final int BINS = 50;
  private static final int Q_STEPS = 50;
  private static final int SAMPLED_PEAKS = 1500;

  /** The share of values, at each end, that does not widen a histogram. */
  private static final double OUTLIERS = 0.002;

  /** Each assay's best score: targets that pass 1%, the other targets, and decoys. */
  record Scores(Histogram passing, Histogram failing, Histogram decoys, double decoysPerTarget) {}

  /** Enough peaks for a scatter plot, taken evenly from the library's order. */
  record Sample(double[] irt, double[] seconds, double[] rawPpm, double[] calibratedPpm) {}

  /** {@code rows} are the run's up to {@link PeakViewer#SHOWN_Q}. */
  static RunDetail of(RunResult result, List<PrecursorRow> rows, Contenders library) {
    List<PrecursorRow> passing =
        rows.stream()
            .filter(row -> row.q().precursor() <= CONFIDENT_Q && !row.precursor().entrapment())
            .toList();
    double[] raw = new double[passing.size()];
    double[] calibrated = new double[passing.size()];
    double[] points = new double[passing.size()];
    double cycle = result.calibration().cycleSeconds();
    for (int i = 0; i < points.length; i++) {
      Peak peak = passing.get(i).found().peak();
      raw[i] = peak.rawErrorPpm();
      calibrated[i] = peak.calibratedErrorPpm();
      points[i] = 1 + Math.rint((peak.stopSeconds() - peak.startSeconds()) / cycle);
    }
    Sample sample = sample(passing);
    double reach =
        1.2
            * Math.max(
                Quantiles.ofAbsolute(sample.rawPpm(), 1 - OUTLIERS),
                Quantiles.ofAbsolute(sample.calibratedPpm(), 1 - OUTLIERS));
    double medianPoints = Quantiles.median(points);
    int pointBins = Math.max(10, (int) Math.min(200, 3 * medianPoints));
    int errorBins = (int) Math.max(15, Math.min(BINS, 1.5 * Math.sqrt(raw.length)));
    return new RunDetail(
        scores(result, library),
        passingByQ(rows),
        result.calibration().timeFit(),
        sample,
        Histogram.of(raw, -reach, reach, errorBins),
        Histogram.of(calibrated, -reach, reach, errorBins),
        Histogram.of(points, 0.5, pointBins + 0.5, pointBins),
        medianPoints,
        result.scoreWeights());
  }

  private static Scores scores(RunResult result, Contenders library) {
    List<Identification> all = result.identifications();
    double[][] byKind = new double[3][all.size()];
    int[] counts = new int[3];
    for (Identification found : all) {
      int kind = library.isDecoy(found.assay()) ? 2 : found.qValue() <= CONFIDENT_Q ? 0 : 1;
      byKind[kind][counts[kind]++] = found.score();
    }
    double[] some =
        Evenly.take(all, SAMPLED_PEAKS).stream()
            .mapToDouble(Identification::score)
            .filter(Double::isFinite)
            .toArray();
    double low = Quantiles.of(some, OUTLIERS);
    double high = Quantiles.of(some, 1 - OUTLIERS);
    for (int i = 0; i < counts[0]; i++) {
      high = byKind[0][i] > high && byKind[0][i] < Double.MAX_VALUE ? byKind[0][i] : high;
    }
    Histogram[] histograms = new Histogram[3];
    for (int kind = 0; kind < 3; kind++) {
      histograms[kind] = Histogram.of(Arrays.copyOf(byKind[kind], counts[kind]), low, high, BINS);
    }
    int decoys = 0;
    for (int assay = 0; assay < library.size(); assay++) {
      decoys += library.isDecoy(assay) ? 1 : 0;
    }
    double perTarget = (double) Math.max(1, decoys) / Math.max(1, library.size() - decoys);
    return new Scores(histograms[0], histograms[1], histograms[2], perTarget);
  }

  private static int[] passingByQ(List<PrecursorRow> rows) {
    int[] passing = new int[Q_STEPS];
    for (PrecursorRow row : rows) {
      if (!row.precursor().entrapment()) {
        int step = (int) Math.ceil(row.q().precursor() / PeakViewer.SHOWN_Q * Q_STEPS - 1e-9);
        passing[Math.max(0, step - 1)]++;
      }
    }
    for (int step = 1; step < Q_STEPS; step++) {
      passing[step] += passing[step - 1];
    }
    return passing;
  }

  private static Sample sample(List<PrecursorRow> rows) {
    List<PrecursorRow> some = Evenly.take(rows, SAMPLED_PEAKS);
    List<Peak> peaks = some.stream().map(row -> row.found().peak()).toList();
    return new Sample(
        some.stream().mapToDouble(row -> row.precursor().assay().irt()).toArray(),
        peaks.stream().mapToDouble(Peak::apexSeconds).toArray(),
        peaks.stream().mapToDouble(peak -> Math.rint(100 * peak.rawErrorPpm()) / 100).toArray(),
        peaks.stream()
            .mapToDouble(peak -> Math.rint(100 * peak.calibratedErrorPpm()) / 100)
            .toArray());
  }
}
