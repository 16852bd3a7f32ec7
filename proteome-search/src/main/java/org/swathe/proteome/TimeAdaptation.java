package org.swathe.proteome;

import java.util.Arrays;
import java.util.List;
import org.swathe.dbsearch.search.PrecursorMatch;
import org.swathe.rtnorm.Curve;
import org.swathe.rtnorm.Quantiles;
import org.swathe.rtnorm.RtAlignment;

/**
 * A run's gradient. It is fitted as iRT by time and not the reverse, since a short stretch of a
 * gradient cuts off times but not the errors of predictions.
 *
 * @param irt what elutes at a time in seconds
 * @param spread the 75th percentile of the size of the residuals, in iRT
 */
record TimeAdaptation(Curve irt, double spread) {
  /** No prediction is better than this, however well a few anchors happen to fit. */
  private static final double MIN_SPREAD = 1;

  static TimeAdaptation fit(List<PrecursorMatch> anchors, PredictedProteome proteome) {
    double[] seconds = anchors.stream().mapToDouble(PrecursorMatch::seconds).toArray();
    double[] predicted = anchors.stream().mapToDouble(a -> proteome.irt()[a.form()]).toArray();
    Curve fitted = RtAlignment.segmented(seconds, predicted).forward();
    double median = Quantiles.median(predicted);
    // The models know reversed phase only. On a column that reverses the order they tell nothing.
    boolean rises = fitted.at(Quantiles.of(seconds, 1)) >= fitted.at(Quantiles.of(seconds, 0));
    Curve irt = rises ? fitted : time -> median;
    double[] residuals = Arrays.stream(irt.residuals(seconds, predicted)).map(Math::abs).toArray();
    return new TimeAdaptation(irt, Math.max(MIN_SPREAD, Quantiles.of(residuals, 0.75)));
  }
}
