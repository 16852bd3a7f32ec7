package org.swathe.engine.calibrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.swathe.base.Evenly;
import org.swathe.chem.Tolerance;
import org.swathe.engine.model.MassModel;
import org.swathe.engine.model.MassModel.Scatter;
import org.swathe.engine.score.Candidate;
import org.swathe.engine.score.MatchedIons;
import org.swathe.rtnorm.Curve;
import org.swathe.rtnorm.ErrorDensity;
import org.swathe.rtnorm.LinearFit;
import org.swathe.rtnorm.Quantiles;
import org.swathe.rtnorm.SegmentedFit;

/**
 * Mass calibration of one scan level: a trend of the error by RT, one by m/z, and the scatter that
 * they leave. How wide a tolerance that calls for depends on how the ions were found.
 */
public final class MassFit {
  private static final int MIN_IONS = 15;

  /** More ions make the fit slower but no better. */
  private static final int MAX_IONS = 5000;

  /** Fewer ions than this in a segment would make the curve follow noise. */
  private static final int IONS_PER_SEGMENT = 150;

  private static final int SIGNAL_CLASSES = 4;

  /** The tolerance, in standard deviations of an ion that is barely above the floor. */
  private static final double DEVIATIONS = 3;

  /** If all anchors are strong, their mean errors understate those of single weak peaks. */
  private static final double NARROWEST_PPM = 5;

  private static final double WEAK_SIGNAL = 1.5;
  private static final float MIN_EVIDENCE = 1.5f;

  /**
   * The tolerance among accidental matches, as a multiple of the 90th percentile of the residuals.
   * It would be 4.5 standard deviations if they were normal; weak peaks, which confident hits
   * under-represent, need that.
   */
  private static final double WIDTH_PER_DECILE = 2.75;

  /** Keeps noise-free input from getting a tolerance below the precision of a float. */
  private static final double MIN_SHARE_OF_FIRST = 0.05;

  /** A matched ion. Its signal is in units of the detection floor, or 1 if that is not known. */
  public record Ion(double seconds, double mz, double errorPpm, double signal) {}

  /** By rising signal. */
  private final List<Ion> ions = new ArrayList<>();

  private final double[] residualPpm;
  private final Curve bySeconds;
  private final Curve byMz;

  public MassFit(List<Ion> matched) {
    ions.addAll(Evenly.take(matched, MAX_IONS));
    ions.sort(Comparator.comparingDouble(Ion::signal));
    double[] seconds = ions.stream().mapToDouble(Ion::seconds).toArray();
    double[] mz = ions.stream().mapToDouble(Ion::mz).toArray();
    double[] errors = ions.stream().mapToDouble(Ion::errorPpm).toArray();
    bySeconds = SegmentedFit.trend(seconds, errors, IONS_PER_SEGMENT);
    double[] left = bySeconds.residuals(seconds, errors);
    byMz = SegmentedFit.trend(mz, left, IONS_PER_SEGMENT);
    residualPpm = byMz.residuals(mz, left);
  }

  static MassFit ofFragments(List<Candidate> anchors) {
    return of(anchors, Candidate::ions, MIN_EVIDENCE);
  }

  /** Point by point: the anchors' precursors are all strong, but their flanks are not. */
  static MassFit ofPrecursors(List<Candidate> anchors) {
    return of(anchors, Candidate::precursorPoints, 0);
  }

  private static MassFit of(
      List<Candidate> anchors, Function<Candidate, MatchedIons> ionsOf, float minEvidence) {
    List<Ion> ions = new ArrayList<>();
    for (Candidate anchor : anchors) {
      MatchedIons matched = ionsOf.apply(anchor);
      for (int i = 0; i < matched.size(); i++) {
        if (matched.evidence(i) >= minEvidence) {
          ions.add(
              new Ion(anchor.apexSeconds(), matched.mz(i), matched.errorPpm(i), matched.signal(i)));
        }
      }
    }
    return new MassFit(ions);
  }

  /** The trends, with a tolerance that is known already. */
  public MassModel within(Tolerance tolerance) {
    return ions.isEmpty()
        ? MassModel.uncalibrated(tolerance)
        : new MassModel(tolerance, bySeconds, byMz, scatter(tolerance), MassModel.UNMEASURED);
  }

  /**
   * For ions that co-elute with their peptide, and so are nearly all real. Returns {@code before}
   * if there are too few.
   *
   * @param given the user's tolerance, which stands; the drift is corrected all the same
   */
  MassModel improve(MassModel before, @Nullable Tolerance given) {
    if (ions.size() < MIN_IONS) {
      return before;
    }
    Tolerance.Unit unit = before.tolerance().unit();
    Scatter scatter = scatter(before.tolerance());
    ErrorDensity errors = errors(scatter, before.tolerance());

    double measured =
        DEVIATIONS
            * errors.within(0.68)
            * scatter.deviation(WEAK_SIGNAL)
            * (1 + 3 / Math.sqrt(ions.size()));
    measured = unit == Tolerance.Unit.PPM ? Math.max(NARROWEST_PPM, measured) : measured;
    // Errors were only seen within the old tolerance, so much more than that is not believable.
    Tolerance tolerance = new Tolerance(Math.min(measured, 1.5 * before.tolerance().value()), unit);
    return new MassModel(given != null ? given : tolerance, bySeconds, byMz, scatter, errors);
  }

  /**
   * For ions matched in single spectra, many by accident. Those lie evenly over the {@code first}
   * tolerance, so its outer part tells how many there are. If they seem the majority, it was too
   * tight, and stands.
   */
  public MassModel amongAccidents(Tolerance first) {
    if (ions.size() < MIN_IONS) {
      return MassModel.uncalibrated(first);
    }
    double[] shares =
        Arrays.stream(distances(first.unit())).map(d -> d / first.value()).sorted().toArray();
    double accidents = Arrays.stream(shares).filter(s -> s > 0.6 && s < 0.9).count() / 0.3;
    double real = shares.length - accidents;
    for (int i = 0; i < shares.length && real > accidents; i++) {
      if (i + 1 - accidents * shares[i] >= 0.9 * real) {
        double share = Math.min(1, Math.max(MIN_SHARE_OF_FIRST, WIDTH_PER_DECILE * shares[i]));
        return within(new Tolerance(share * first.value(), first.unit()));
      }
    }
    return within(first);
  }

  /** In deviations. Accidental matches are its outliers, and so do not widen the tolerance. */
  private ErrorDensity errors(Scatter scatter, Tolerance searched) {
    if (ions.size() < IONS_PER_SEGMENT) {
      return MassModel.UNMEASURED;
    }
    double[] errors = distances(searched.unit());
    double[] ranges = new double[errors.length];
    for (int i = 0; i < errors.length; i++) {
      double deviation = scatter.deviation(ions.get(i).signal());
      errors[i] /= deviation;
      ranges[i] = 2 * searched.value() / deviation;
    }
    return ErrorDensity.fit(errors, ranges);
  }

  /** The residuals' sizes. */
  private double[] distances(Tolerance.Unit unit) {
    double[] sizes = new double[ions.size()];
    Arrays.setAll(
        sizes,
        i -> Math.abs(residualPpm[i]) * (unit == Tolerance.Unit.PPM ? 1 : ions.get(i).mz() * 1e-6));
    return sizes;
  }

  /** A line through the robust variances of a few classes of signal. */
  private Scatter scatter(Tolerance tolerance) {
    double[] absoluteError = distances(tolerance.unit());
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
      inverseSignal[c] = 1 / ions.get((from + to) / 2).signal();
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
