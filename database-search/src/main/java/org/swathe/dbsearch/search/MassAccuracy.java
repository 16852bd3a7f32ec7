package org.swathe.dbsearch.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.swathe.chem.Tolerance;

/** The systematic m/z error of precursors or of fragments, and the scatter that is left. */
record MassAccuracy(Tolerance tolerance, DoubleUnaryOperator byTime, DoubleUnaryOperator byMz) {
  /** Fewer errors than this do not tell a scatter reliably. */
  private static final int MIN_ERRORS = 20;

  /** A curve through fewer errors than this would add more noise than it takes away. */
  private static final int MIN_CURVE_ERRORS = 300;

  private static final int MAX_ERRORS = 6000;

  /**
   * The tolerance as a multiple of the 90th percentile of the residuals. It would be 4.5 standard
   * deviations if they were normal; weak peaks, which confident hits under-represent, need that.
   */
  private static final double WIDTH = 2.75;

  /** Keeps noise-free input from getting a tolerance below the precision of a float. */
  private static final double MIN_SHARE_OF_FIRST = 0.05;

  /** A measured m/z and the one that a confident hit says it should be. */
  record Reading(double seconds, double measuredMz, double trueMz) {}

  static MassAccuracy uncorrected(Tolerance tolerance) {
    return new MassAccuracy(tolerance, seconds -> 0, mz -> 0);
  }

  /** Fits readings that were matched within {@code first}, and keeps that tolerance's unit. */
  static MassAccuracy fit(List<Reading> all, Tolerance first) {
    if (all.size() < MIN_ERRORS) {
      return uncorrected(first);
    }
    int n = Math.min(all.size(), MAX_ERRORS);
    Tolerance unit = new Tolerance(1, first.unit());
    double[] seconds = new double[n];
    double[] mz = new double[n];
    double[] error = new double[n];
    for (int i = 0; i < n; i++) {
      Reading reading = all.get((int) ((long) i * all.size() / n));
      seconds[i] = reading.seconds();
      mz[i] = reading.measuredMz();
      error[i] = (mz[i] - reading.trueMz()) / unit.halfWidth(mz[i]);
    }
    DoubleUnaryOperator byTime = removeTrend(seconds, error);
    DoubleUnaryOperator byMz = removeTrend(mz, error);
    double[] distances = Arrays.stream(error).map(Math::abs).sorted().toArray();
    double width =
        Math.max(WIDTH * spread(distances, first.value()), MIN_SHARE_OF_FIRST * first.value());
    return new MassAccuracy(
        new Tolerance(Math.min(width, first.value()), first.unit()), byTime, byMz);
  }

  /** The measured less the true m/z, in thomson. */
  double offset(double mz, double seconds) {
    return offsetGiven(byTime.applyAsDouble(seconds), mz);
  }

  /** The same, for a value of {@link #byTime} that many peaks share. */
  double offsetGiven(double offsetOfTime, double mz) {
    double inUnits = offsetOfTime + byMz.applyAsDouble(mz);
    return inUnits * tolerance.halfWidth(mz) / tolerance.value();
  }

  /**
   * The 90th percentile of the true errors. Accidental matches lie evenly over the tolerance, so
   * its outer part tells how many there are. If they seem the majority, the tolerance was too
   * tight.
   */
  private static double spread(double[] distances, double tolerance) {
    long outer =
        Arrays.stream(distances).filter(d -> d > 0.6 * tolerance && d < 0.9 * tolerance).count();
    double accidents = outer / 0.3;
    double real = distances.length - accidents;
    for (int i = 0; i < distances.length && real > accidents; i++) {
      if (i + 1 - accidents * distances[i] / tolerance >= 0.9 * real) {
        return distances[i];
      }
    }
    return tolerance;
  }

  private static DoubleUnaryOperator removeTrend(double[] x, double[] error) {
    DoubleUnaryOperator trend = Trends.level(x, error, MIN_CURVE_ERRORS);
    for (int i = 0; i < x.length; i++) {
      error[i] -= trend.applyAsDouble(x[i]);
    }
    return trend;
  }
}
