package org.swathe.engine.diana;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.swathe.classifier.QValues;
import org.swathe.classifier.ScoreTable;
import org.swathe.engine.chromatogram.SharedSignal;
import org.swathe.engine.chromatogram.SharedSignal.Claim;
import org.swathe.rtnorm.Curve;
import org.swathe.rtnorm.Quantiles;
import org.swathe.rtnorm.SegmentedFit;
import org.swathe.traml.Assay;

/**
 * Strikes out false peaks that decoys do not show, and against which the paper has no step. They
 * belong to a real peptide of a similar sequence, so they lie far from the expected RT, or lack the
 * precursor's isotopes, or are explained by a better precursor of the library.
 */
final class UnmodelledErrors {
  private static final double CONFIDENT_Q = 0.01;

  /** Fewer confident peaks than this do not show where their scatter ends. */
  private static final int MIN_CONFIDENT = 30;

  /** In upper quartiles of the residuals' size: the paper's 3 SD, were the scatter normal. */
  private static final double FENCE = 2.6;

  /** Isotopes are asked for only in a run where this share of the confident peaks has them. */
  private static final double MS1_RELIABLE = 0.9;

  private UnmodelledErrors() {}

  /** The rows' scores, with negative infinity for those that are struck out. */
  static float[] strikeOut(
      PeakTable table, float[] scores, List<Assay> assays, RtMap times, TraceSource source) {
    List<Claim> rows = table.claims();
    int[] confident = confidentRows(table.scores(), scores).toArray();
    IntToDoubleFunction predicted =
        row -> times.toSeconds().at(assays.get(rows.get(row).assay()).irt());
    IntPredicate struck = farOff(rows, predicted, confident).or(lacksIsotopes(table, confident));
    float[] left = new float[scores.length];
    for (int row = 0; row < left.length; row++) {
      left[row] = struck.test(row) ? Float.NEGATIVE_INFINITY : scores[row];
    }
    return SharedSignal.resolve(rows, left, assays, source::coIsolated);
  }

  private static IntPredicate farOff(
      List<Claim> rows, IntToDoubleFunction predicted, int[] confident) {
    int[] timed =
        Arrays.stream(confident).filter(r -> Double.isFinite(predicted.applyAsDouble(r))).toArray();
    if (timed.length < MIN_CONFIDENT) {
      return row -> false;
    }
    IntToDoubleFunction residual =
        row -> rows.get(row).apexSeconds() - predicted.applyAsDouble(row);
    double[] x = Arrays.stream(timed).mapToDouble(predicted).toArray();
    double[] y = Arrays.stream(timed).mapToDouble(residual).toArray();
    // The paper's line does not follow a bent gradient.
    Curve bend = SegmentedFit.trend(x, y, MIN_CONFIDENT);
    double fence = FENCE * Quantiles.ofAbsolute(bend.residuals(x, y), 0.75);
    return row ->
        Math.abs(residual.applyAsDouble(row) - bend.at(predicted.applyAsDouble(row)))
            > Math.max(fence, rows.get(row).widthSeconds());
  }

  private static IntPredicate lacksIsotopes(PeakTable table, int[] confident) {
    IntPredicate hasThem = row -> table.peak(row).isotopeCorrelation() > 0;
    boolean reliable =
        confident.length >= MIN_CONFIDENT
            && Arrays.stream(confident).filter(hasThem).count() >= MS1_RELIABLE * confident.length;
    return reliable ? hasThem.negate() : row -> false;
  }

  private static IntStream confidentRows(ScoreTable table, float[] scores) {
    double[] q =
        QValues.targetDecoy(table.bestScores(scores), table.decoy(), table.decoysPerTarget());
    return IntStream.range(0, q.length)
        .filter(group -> !table.decoy()[group] && q[group] <= CONFIDENT_Q)
        .map(group -> table.bestRow(group, scores));
  }
}
