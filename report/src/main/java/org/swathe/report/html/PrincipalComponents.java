package org.swathe.report.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.swathe.base.Evenly;

/**
 * The runs' first principal components, of log2 amounts that are centred and not scaled. They are
 * found by power iteration, because a whole decomposition would grow with the cube of the runs.
 *
 * @param rows how many proteins they rest on
 * @param scores by component and run; NaN for a run that lacks most of those proteins
 * @param shares of the variance
 */
record PrincipalComponents(int rows, List<double[]> scores, List<Double> shares) {
  private static final int COMPONENTS = 3;
  private static final int MAX_ROWS = 2000;
  private static final int MAX_ITERATIONS = 200;
  private static final double CONVERGED = 1e-6;

  /** A protein counts if this share of the runs has it. Its gaps then take its mean. */
  private static final double COMMON = 0.8;

  /** Each row has an amount or NaN by run. */
  static PrincipalComponents of(List<float[]> amounts, int runCount) {
    // At its proteins' means, an empty run would lie in the middle and look typical.
    List<float[]> half = common(amounts, IntStream.range(0, runCount).toArray(), 0.5);
    int[] runs =
        IntStream.range(0, runCount)
            .filter(run -> 2 * half.stream().filter(row -> row[run] > 0).count() > half.size())
            .toArray();
    List<double[]> rows =
        common(amounts, runs, COMMON).stream().map(row -> centred(row, runs)).toList();
    double total = rows.stream().mapToDouble(row -> dot(row, row)).sum();
    PrincipalComponents found =
        new PrincipalComponents(rows.size(), new ArrayList<>(), new ArrayList<>());
    int components = Math.min(COMPONENTS, Math.min(rows.size(), runs.length - 1));
    for (int component = 0; component < components && total > 0; component++) {
      double[] axis = leadingAxis(rows, runs.length);
      double squares = removeFrom(rows, axis);
      double[] scores = new double[runCount];
      Arrays.fill(scores, Double.NaN);
      for (int i = 0; i < runs.length; i++) {
        scores[runs[i]] = axis[i] * Math.sqrt(squares);
      }
      found.scores.add(scores);
      found.shares.add(squares / total);
    }
    return found;
  }

  private static List<float[]> common(List<float[]> amounts, int[] runs, double share) {
    return Evenly.take(
        amounts.stream()
            .filter(
                row ->
                    IntStream.of(runs).filter(run -> row[run] > 0).count() >= share * runs.length)
            .toList(),
        MAX_ROWS);
  }

  private static double[] centred(float[] row, int[] runs) {
    double[] logs =
        IntStream.of(runs)
            .mapToDouble(run -> StrictMath.log(row[run]) / StrictMath.log(2))
            .toArray();
    double mean = Arrays.stream(logs).filter(Double::isFinite).average().orElse(0);
    return Arrays.stream(logs).map(log -> Double.isFinite(log) ? log - mean : 0).toArray();
  }

  private static double[] leadingAxis(List<double[]> rows, int size) {
    RealVector axis = new ArrayRealVector(new Random(1).doubles(size, -1, 1).toArray());
    for (int i = 0; i < MAX_ITERATIONS; i++) {
      double[] current = axis.toArray();
      double[] sum = new double[size];
      rows.forEach(row -> add(dot(row, current), row, sum));
      RealVector next = new ArrayRealVector(sum);
      next.mapDivideToSelf(Math.max(Double.MIN_NORMAL, next.getNorm()));
      boolean converged = next.getDistance(axis) < CONVERGED;
      axis = next;
      if (converged) {
        break;
      }
    }
    return axis.toArray();
  }

  /** Returns the sum of squares that lay along the axis. */
  private static double removeFrom(List<double[]> rows, double[] axis) {
    double squares = 0;
    for (double[] row : rows) {
      double along = dot(row, axis);
      add(-along, axis, row);
      squares += along * along;
    }
    return squares;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  private static void add(double factor, double[] from, double[] to) {
    for (int i = 0; i < to.length; i++) {
      to[i] += factor * from[i];
    }
  }
}
