package org.swathe.umpire.reextract;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.swathe.chem.Tolerance;
import org.swathe.engine.EngineSettings;
import org.swathe.engine.EngineSettings.RtModel;
import org.swathe.engine.result.RunCalibration.TimeFit;
import org.swathe.rtnorm.Curve;
import org.swathe.rtnorm.LinearFit;
import org.swathe.rtnorm.Lowess;
import org.swathe.rtnorm.Quantiles;
import org.swathe.rtnorm.SegmentedFit;
import org.swathe.umpire.signal.RunScales;

/**
 * Where a library's peptides are expected in a run, in time and in m/z.
 *
 * @param precursorPpm the mass error by run time
 * @param fragmentPpm likewise
 */
record Alignment(
    Times times,
    Curve precursorPpm,
    Curve fragmentPpm,
    Tolerance ms1Tolerance,
    Tolerance ms2Tolerance) {

  /** With fewer, a robust line is no safer than no line. */
  static final int MIN_ANCHORS = 10;

  /** Mass drift is slow, and a wide span keeps the curve steady on few anchors. */
  private static final double MASS_SPAN = 0.3;

  /** The window is this many 75th percentiles of the miss: library times have heavy tails. */
  private static final double WINDOW_PER_QUARTILE = 6;

  private static final int PLOTTED_POINTS = 50;

  /** The map between library and run times. All is NaN where there is none. */
  record Times(Curve seconds, Curve irt, double halfWindowSeconds, TimeFit plotted) {
    static final Times NONE = new Times(x -> Double.NaN, x -> Double.NaN, Double.NaN, TimeFit.NONE);
  }

  /** Any time, and any m/z within the tolerances. */
  static Alignment none(Tolerance ms1, Tolerance ms2) {
    return new Alignment(Times.NONE, time -> 0, time -> 0, ms1, ms2);
  }

  /** From confident matches, at least {@link #MIN_ANCHORS} of them. */
  static Alignment fit(List<Match> anchors, RunScales scales, EngineSettings settings) {
    return new Alignment(
        times(anchors, scales, settings),
        drift(anchors, Match::precursorErrorPpm),
        drift(anchors, Match::fragmentErrorPpm),
        scales.ms1Tolerance(),
        scales.ms2Tolerance());
  }

  private static Curve drift(List<Match> anchors, ToDoubleFunction<Match> errorPpm) {
    List<Match> known =
        anchors.stream().filter(m -> !Double.isNaN(errorPpm.applyAsDouble(m))).toList();
    if (known.isEmpty()) {
      return time -> 0;
    }
    double span = Math.min(1, Math.max(MASS_SPAN, 5.0 * MIN_ANCHORS / known.size()));
    return Lowess.of(column(known, Match::apexSeconds), column(known, errorPpm), span);
  }

  private static Times times(List<Match> anchors, RunScales scales, EngineSettings settings) {
    List<Match> timed = anchors.stream().filter(m -> Double.isFinite(m.assay().irt())).toList();
    if (settings.rtModel() == RtModel.NONE || timed.size() < MIN_ANCHORS) {
      return Times.NONE;
    }
    double[] irt = column(timed, match -> match.assay().irt());
    double[] seconds = column(timed, Match::apexSeconds);
    boolean linear = settings.rtModel() == RtModel.LINEAR;
    Curve forward = linear ? LinearFit.theilSen(irt, seconds) : SegmentedFit.of(irt, seconds);
    Curve back = linear ? LinearFit.theilSen(seconds, irt) : SegmentedFit.of(seconds, irt);
    double[] misses = Arrays.stream(forward.residuals(irt, seconds)).map(Math::abs).toArray();
    Double given = settings.rtHalfWindowSeconds();
    double halfWindow =
        given != null
            ? given
            : scales.peakWidthSeconds() + WINDOW_PER_QUARTILE * Quantiles.of(misses, 0.75);
    double first = Quantiles.of(irt, 0);
    double step = (Quantiles.of(irt, 1) - first) / (PLOTTED_POINTS - 1);
    double[] x = new double[PLOTTED_POINTS];
    Arrays.setAll(x, i -> first + i * step);
    TimeFit plotted =
        new TimeFit(
            x,
            Arrays.stream(x).map(forward::at).toArray(),
            Arrays.stream(x).map(each -> halfWindow).toArray());
    return new Times(forward, back, halfWindow, plotted);
  }

  /** NaN without a time model, or for an assay without a time. */
  double predictedSeconds(Match match) {
    double irt = match.assay().irt();
    return Double.isNaN(irt) ? Double.NaN : times.seconds().at(irt);
  }

  double precursorErrorPpm(Match match) {
    return match.precursorErrorPpm() - precursorPpm.at(match.apexSeconds());
  }

  /** Whether the match lies within the windows of time and precursor m/z, where known. */
  boolean admits(Match match) {
    double mz = match.assay().mz();
    boolean offTime =
        Math.abs(match.apexSeconds() - predictedSeconds(match)) > times.halfWindowSeconds();
    boolean offMass = Math.abs(precursorErrorPpm(match)) * 1e-6 * mz > ms1Tolerance.halfWidth(mz);
    return !offTime && !offMass;
  }

  /** The values that are not NaN. */
  static double[] column(List<Match> matches, ToDoubleFunction<Match> value) {
    return matches.stream().mapToDouble(value).filter(each -> !Double.isNaN(each)).toArray();
  }
}
