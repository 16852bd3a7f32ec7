package org.swathe.engine.model;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.swathe.assays.PrecursorTable;
import org.swathe.engine.result.RunCalibration.TimeFit;
import org.swathe.rtnorm.Curve;
import org.swathe.rtnorm.ErrorDensity;
import org.swathe.traml.Assay;

/**
 * Where in a run a library RT is expected. Every curve gives NaN where that is not known.
 *
 * @param seconds the expected apex by library RT
 * @param spreadSeconds the typical residual by library RT: the 75th percentile of its size
 * @param halfWindowSeconds how far to each side to search, by library RT
 * @param irt library RT by run RT; a fit of its own, since regressions do not invert
 * @param residuals in spreads
 * @param farOffSeconds the range over which a peptide elutes whose library RT is far off; 0 if no
 *     peak is taken outside the window
 */
public record TimeModel(
    Curve seconds,
    Curve spreadSeconds,
    Curve halfWindowSeconds,
    Curve irt,
    ErrorDensity residuals,
    double farOffSeconds) {
  private static final Curve UNKNOWN = x -> Double.NaN;

  /** Long tails, three quarters of it within one spread, and a few outliers. */
  public static final ErrorDensity UNMEASURED = new ErrorDensity(0.72, 3, 0.02);

  /** The whole run is searched. */
  public static final TimeModel NONE = new TimeModel(UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN);

  private static final int SAMPLED_POINTS = 60;

  /** With nothing known of the residuals, and no peak taken outside the window. */
  public TimeModel(Curve seconds, Curve spreadSeconds, Curve halfWindowSeconds, Curve irt) {
    this(seconds, spreadSeconds, halfWindowSeconds, irt, UNMEASURED, 0);
  }

  /** Points on the curve over the assays' range of library RT, to be stored and plotted. */
  public TimeFit sampled(List<Assay> assays) {
    if (!isKnown()) {
      return TimeFit.NONE;
    }
    PrecursorTable table = PrecursorTable.of(assays);
    DoubleSummaryStatistics range =
        IntStream.range(0, table.size())
            .filter(row -> !table.isDerived(row))
            .mapToDouble(table::irt)
            .filter(Double::isFinite)
            .summaryStatistics();
    double[] x = new double[SAMPLED_POINTS];
    Arrays.setAll(x, i -> range.getMin() + (range.getMax() - range.getMin()) * i / (x.length - 1));
    return new TimeFit(
        x,
        Arrays.stream(x).map(seconds::at).toArray(),
        Arrays.stream(x).map(halfWindowSeconds::at).toArray());
  }

  public boolean isKnown() {
    return !equals(NONE);
  }

  /** The density of an apex so many spreads from where it is expected, relative to none. */
  public float likelihood(float residual, double spread) {
    double outliers = farOffSeconds == 0 ? 0 : residuals.outlierShare() * spread / farOffSeconds;
    return (float) ((residuals.at(residual) + outliers) / (residuals.at(0) + outliers));
  }

  /** With the user's window, if one is given. */
  public TimeModel withHalfWindow(@Nullable Double halfWidthSeconds) {
    return isKnown() && halfWidthSeconds != null
        ? new TimeModel(seconds, spreadSeconds, x -> halfWidthSeconds, irt, residuals, 0)
        : this;
  }
}
