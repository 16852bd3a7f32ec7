package org.swathe.engine.calibrate;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.swathe.engine.EngineSettings.RtModel;
import org.swathe.engine.model.TimeModel;
import org.swathe.engine.score.Candidate;
import org.swathe.rtnorm.Curve;
import org.swathe.rtnorm.ErrorDensity;
import org.swathe.rtnorm.Quantiles;
import org.swathe.rtnorm.RtAlignment;
import org.swathe.rtnorm.WindowWidth;

/** Fits the RT model to anchors: pairs of library RT and apex. */
public record RtAnchors(double[] irt, double[] seconds) {

  /** The window holds this share of the peptides whose library RT is not far off. */
  private static final double WINDOW_SHARE = 0.99;

  /** Anchors are the well-behaved peptides, and may show lighter tails than the rest have. */
  private static final double MIN_WINDOW_SPREADS = 3;

  /** A short slice of a gradient shows little of the range that outliers spread over. */
  private static final double FAR_OFF_SPREADS = 40;

  /** Fewer residuals than this do not show their tails. */
  private static final int MIN_FOR_TAILS = 100;

  /** Beyond the anchors, the spread grows by this share of the distance gone. */
  private static final double EXTRAPOLATION_DOUBT = 0.08;

  /** Leaves out anchors with no library RT. */
  static RtAnchors of(List<Candidate> anchors, IntToDoubleFunction irtOfAssay) {
    List<Candidate> timed =
        anchors.stream().filter(a -> !Double.isNaN(irtOfAssay.applyAsDouble(a.assay()))).toList();
    return new RtAnchors(
        timed.stream().mapToDouble(a -> irtOfAssay.applyAsDouble(a.assay())).toArray(),
        timed.stream().mapToDouble(Candidate::apexSeconds).toArray());
  }

  int size() {
    return irt.length;
  }

  boolean isUsable() {
    return size() >= RtAlignment.MIN_ANCHORS && Quantiles.of(irt, 0.1) < Quantiles.of(irt, 0.9);
  }

  /** {@link TimeModel#NONE} if the anchors are too few or span no range. */
  public TimeModel model(RtModel kind, double peakWidthSeconds) {
    if (kind == RtModel.NONE || !isUsable()) {
      return TimeModel.NONE;
    }
    return around(
        kind == RtModel.LINEAR
            ? RtAlignment.linear(irt, seconds)
            : RtAlignment.segmented(irt, seconds),
        peakWidthSeconds);
  }

  /** The model with these curves, and windows that follow these anchors' residuals. */
  TimeModel around(RtAlignment alignment, double peakWidthSeconds) {
    Curve forward = alignment.forward();
    Curve percentile = WindowWidth.of(irt, forward.residuals(irt, seconds), 0);
    // A fit lies closer to its own anchors than to other peptides, the more so the fewer they are.
    double inflation = 1 + 15.0 / size();
    double low = Quantiles.of(irt, 0.02);
    double high = Quantiles.of(irt, 0.98);
    Curve spread =
        x -> {
          double within = Math.max(low, Math.min(high, x));
          double doubt = x == within ? 0 : Math.abs(forward.at(x) - forward.at(within));
          return Math.max(0.3 * peakWidthSeconds, inflation * percentile.at(within))
              + EXTRAPOLATION_DOUBT * doubt;
        };
    double[] residuals = forward.residuals(irt, seconds);
    double[] ranges = new double[size()];
    double range =
        Math.max(
            FAR_OFF_SPREADS * spread.at((low + high) / 2),
            Quantiles.of(seconds, 1) - Quantiles.of(seconds, 0));
    for (int i = 0; i < ranges.length; i++) {
      residuals[i] *= inflation / spread.at(irt[i]);
      ranges[i] = range / spread.at(irt[i]);
    }
    ErrorDensity density =
        size() < MIN_FOR_TAILS ? TimeModel.UNMEASURED : ErrorDensity.fit(residuals, ranges);

    double spreads = Math.max(MIN_WINDOW_SPREADS, density.within(WINDOW_SHARE));
    return new TimeModel(
        forward,
        spread,
        x -> spreads * spread.at(x) + peakWidthSeconds,
        alignment.backward(),
        density,
        range);
  }
}
