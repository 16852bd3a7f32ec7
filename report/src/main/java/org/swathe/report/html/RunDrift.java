package org.swathe.report.html;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.swathe.base.Evenly;
import org.swathe.experiment.confidence.Evidence;
import org.swathe.experiment.merge.Precursor;
import org.swathe.experiment.merge.PrecursorRow;
import org.swathe.rtnorm.Quantiles;

/** How each run's retention times and signal differ from those of the same precursors elsewhere. */
final class RunDrift {
  private static final int PRECURSORS = 1000;

  private final Map<Integer, Integer> rowOfAssay = new HashMap<>();
  private final double[][] seconds;
  private final double[][] logQuantities;
  private final int runs;

  RunDrift(List<Precursor> precursors, int runs) {
    this.runs = runs;
    Evenly.take(precursors, PRECURSORS)
        .forEach(one -> rowOfAssay.put(one.index(), rowOfAssay.size()));
    seconds = missing(rowOfAssay.size(), runs);
    logQuantities = missing(rowOfAssay.size(), runs);
  }

  void add(List<PrecursorRow> rows) {
    for (PrecursorRow row : rows) {
      Integer place = rowOfAssay.get(row.precursor().index());
      if (place != null && row.q().precursor() <= Evidence.CONFIDENT_Q) {
        seconds[place][row.run().column()] = row.found().peak().apexSeconds();
        logQuantities[place][row.run().column()] = StrictMath.log(row.quantity());
      }
    }
  }

  double[] rtShiftsSeconds() {
    return shifts(seconds);
  }

  /** Before normalisation, as a ratio. */
  double[] signals() {
    return Arrays.stream(shifts(logQuantities)).map(StrictMath::exp).toArray();
  }

  /** By run, the median difference from the rows' medians; NaN if it shares no row. */
  private double[] shifts(double[][] rows) {
    double[][] differences = missing(runs, rows.length);
    for (int row = 0; row < rows.length; row++) {
      double[] measured = finite(rows[row]);
      double median = measured.length > 1 ? Quantiles.median(measured) : Double.NaN;
      for (int run = 0; run < runs; run++) {
        differences[run][row] = rows[row][run] - median;
      }
    }
    return Arrays.stream(differences)
        .map(RunDrift::finite)
        .mapToDouble(Quantiles::median)
        .toArray();
  }

  private static double[] finite(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).toArray();
  }

  private static double[][] missing(int rows, int columns) {
    double[][] matrix = new double[rows][columns];
    Arrays.stream(matrix).forEach(row -> Arrays.fill(row, Double.NaN));
    return matrix;
  }
}
