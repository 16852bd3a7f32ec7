package org.swathe.engine.calibrate;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.swathe.engine.EngineSettings.RtModel;
import org.swathe.engine.model.TimeModel;
import org.swathe.engine.score.Candidate;
import org.swathe.rtnorm.Curve;
import org.swathe.rtnorm.LinearFit;
import org.swathe.rtnorm.Quantiles;
import org.swathe.rtnorm.SegmentedFit;
import org.swathe.rtnorm.WindowWidth;

/** Fits the time model to anchors: pairs of library time and apex. */
record TimeFit(double[] irt, double[] seconds) {
  /** As in DIANA. */
  static final int MIN_ANCHORS = 5;

  /**
   * The window reaches this many spreads to each side. Misses have long tails: a Student t with 4
   * degrees of freedom keeps 99.5% within 4.2 times its 75th percentile.
   */
  private static final double WINDOW_SPREADS = 4.2;

  /** Beyond the anchors, the spread grows by this share of the distance gone. */
  private static final double EXTRAPOLATION_DOUBT = 0.08;

  /** Leaves out anchors with no library time. */
  static TimeFit of(List<Candidate> anchors, IntToDoubleFunction irtOfAssay) {
    List<Candidate> timed =
        anchors.stream().filter(a -> !Double.isNaN(irtOfAssay.applyAsDouble(a.assay()))).toList();
    return new TimeFit(
        timed.stream().mapToDouble(a -> irtOfAssay.applyAsDouble(a.assay())).toArray(),
        timed.stream().mapToDouble(Candidate::apexSeconds).toArray());
  }

  int size() {
    return irt.length;
  }

  boolean isUsable() {
    return size() >= MIN_ANCHORS && Quantiles.of(irt, 0.1) < Quantiles.of(irt, 0.9);
  }

  TimeModel model(RtModel kind, double peakWidthSeconds) {
    if (kind == RtModel.NONE || !isUsable()) {
      return TimeModel.NONE;
    }
    return kind == RtModel.LINEAR
        ? around(
            LinearFit.theilSen(irt, seconds), LinearFit.theilSen(seconds, irt), peakWidthSeconds)
        : around(SegmentedFit.of(irt, seconds), SegmentedFit.of(seconds, irt), peakWidthSeconds);
  }

  /** The model with these curves, and windows that follow these anchors' misses. */
  TimeModel around(Curve forward, Curve backward, double peakWidthSeconds) {
    double[] misses = new double[size()];
    Arrays.setAll(misses, i -> seconds[i] - forward.at(irt[i]));
    Curve percentile = WindowWidth.of(irt, misses, 0);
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
    return new TimeModel(
        forward, spread, x -> WINDOW_SPREADS * spread.at(x) + peakWidthSeconds, backward);
  }
}
