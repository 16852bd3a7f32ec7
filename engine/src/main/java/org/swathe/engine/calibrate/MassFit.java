package org.swathe.engine.calibrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.swathe.chem.Tolerance;
import org.swathe.engine.model.MassModel;
import org.swathe.engine.model.MassModel.Scatter;
import org.swathe.engine.score.Candidate;
import org.swathe.engine.score.MatchedIons;
import org.swathe.rtnorm.Curve;
import org.swathe.rtnorm.LinearFit;
import org.swathe.rtnorm.Quantiles;
import org.swathe.rtnorm.SegmentedFit;

/** Measures the mass error of one scan level from the anchors' ions. */
final class MassFit {
  private static final int MIN_IONS = 15;

  /** More ions make the fit slower but no better. */
  private static final int MAX_IONS = 5000;

  /** Fewer ions than this in a segment would make the curve follow noise. */
  private static final int IONS_PER_SEGMENT = 150;

  private static final int MAX_SEGMENTS = 10;
  private static final int SIGNAL_CLASSES = 4;

  /** The tolerance, in standard deviations of an ion that is barely above the floor. */
  private static final double DEVIATIONS = 3.3;

  /** If all anchors are strong, their mean errors understate those of single weak peaks. */
  private static final double NARROWEST_PPM = 5;

  private static final double WEAK_SIGNAL = 1.5;
  private static final float MIN_EVIDENCE = 1.5f;

  private record Ion(double seconds, double mz, double errorPpm, double signal) {}

  private final List<Ion> ions = new ArrayList<>();

  private MassFit(List<Candidate> anchors, Function<Candidate, MatchedIons> of, float minEvidence) {
    for (Candidate anchor : anchors) {
      MatchedIons matched = of.apply(anchor);
      for (int i = 0; i < matched.size(); i++) {
        if (matched.evidence(i) >= minEvidence) {
          ions.add(
              new Ion(anchor.apexSeconds(), matched.mz(i), matched.errorPpm(i), matched.signal(i)));
        }
      }
    }
  }

  static MassFit ofFragments(List<Candidate> anchors) {
    return new MassFit(anchors, Candidate::ions, MIN_EVIDENCE);
  }

  /** Point by point: the anchors' precursors are all strong, but their flanks are not. */
  static MassFit ofPrecursors(List<Candidate> anchors) {
    return new MassFit(anchors, Candidate::precursorPoints, 0);
  }

  /**
   * Returns {@code before} if there are too few ions.
   *
   * @param given the user's tolerance, which stands; the drift is corrected all the same
   */
  MassModel improve(MassModel before, @Nullable Tolerance given) {
    if (ions.size() < MIN_IONS) {
      return before;
    }
    List<Ion> used = new ArrayList<>();
    int count = Math.min(MAX_IONS, ions.size());
    for (int i = 0; i < count; i++) {
      used.add(ions.get((int) ((long) i * ions.size() / count)));
    }
    used.sort(Comparator.comparingDouble(Ion::signal));
    double[] seconds = used.stream().mapToDouble(Ion::seconds).toArray();
    double[] mz = used.stream().mapToDouble(Ion::mz).toArray();
    double[] residual = used.stream().mapToDouble(Ion::errorPpm).toArray();
    Curve bySeconds = subtractTrend(seconds, residual);
    Curve byMz = subtractTrend(mz, residual);
    Tolerance.Unit unit = before.tolerance().unit();
    for (int i = 0; i < count; i++) {
      residual[i] = Math.abs(residual[i]) * (unit == Tolerance.Unit.PPM ? 1 : mz[i] * 1e-6);
    }
    Scatter scatter = scatter(used, residual, before.tolerance());
    double measured = DEVIATIONS * scatter.deviation(WEAK_SIGNAL) * (1 + 3 / Math.sqrt(count));
    measured = unit == Tolerance.Unit.PPM ? Math.max(NARROWEST_PPM, measured) : measured;
    // Errors were only seen within the old tolerance, so much more than that is not believable.
    Tolerance tolerance = new Tolerance(Math.min(measured, 1.5 * before.tolerance().value()), unit);
    return new MassModel(given != null ? given : tolerance, bySeconds, byMz, scatter);
  }

  /** The trend is held level beyond the data, where a line could run far off. */
  private static Curve subtractTrend(double[] x, double[] residual) {
    int n = x.length;
    double median = Quantiles.median(residual);
    Curve fit =
        n < IONS_PER_SEGMENT
            ? any -> median
            : SegmentedFit.of(x, residual, Math.max(IONS_PER_SEGMENT, n / MAX_SEGMENTS));
    double low = Quantiles.of(x, 0.01);
    double high = Quantiles.of(x, 0.99);
    Curve trend = at -> fit.at(Math.max(low, Math.min(high, at)));
    for (int i = 0; i < n; i++) {
      residual[i] -= trend.at(x[i]);
    }
    return trend;
  }

  /** A line through the robust variances of a few classes of signal. */
  private static Scatter scatter(List<Ion> bySignal, double[] absoluteError, Tolerance tolerance) {
    int n = absoluteError.length;
    int classes = n < IONS_PER_SEGMENT ? 1 : SIGNAL_CLASSES;
    double[] inverseSignal = new double[classes];
    double[] variance = new double[classes];
    for (int c = 0; c < classes; c++) {
      int from = c * n / classes;
      int to = (c + 1) * n / classes;
      // 80% of a normal lies within 1.28 deviations; the median would miss real data's long tails.
      double deviation = Quantiles.of(Arrays.copyOfRange(absoluteError, from, to), 0.8) / 1.28;
      variance[c] = Math.max(deviation * deviation, Math.pow(tolerance.value() / 30, 2));
      inverseSignal[c] = 1 / bySignal.get((from + to) / 2).signal();
    }
    if (classes == 1 || inverseSignal[0] < 1.5 * inverseSignal[classes - 1]) {
      return new Scatter(variance[0], variance[0]);
    }
    LinearFit line = LinearFit.leastSquares(inverseSignal, variance);
    return line.slope() > 0
        ? new Scatter(Math.max(line.intercept(), variance[classes - 1] / 2), line.slope())
        : new Scatter(Arrays.stream(variance).average().orElseThrow(), 0);
  }
}
