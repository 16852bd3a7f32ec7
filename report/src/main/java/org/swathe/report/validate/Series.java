package org.swathe.report.validate;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.swathe.report.export.Dilutions.Dilution;

/** One precursor's quantities in the samples of one condition. */
final class Series {
  /** Two values give a coefficient of variation that is a third too low in the median. */
  private static final int MIN_REPLICATES = 3;

  /** Any two points lie on a line. */
  private static final int MIN_DILUTIONS = 3;

  /** The coefficient of variation between the replicates of a sample. */
  record Variation(String precursorId, Dilution sample, int replicates, double cv) {}

  /** The fit of log2 quantity to log2 concentration, both relative to the strongest sample. */
  record Line(
      String precursorId,
      String condition,
      int dilutions,
      double slope,
      double intercept,
      double rSquared) {}

  private final String precursorId;
  private final String condition;
  private final NavigableMap<Double, List<Double>> byConcentration = new TreeMap<>();

  Series(String precursorId, String condition) {
    this.precursorId = precursorId;
    this.condition = condition;
  }

  void add(double concentration, double quantity) {
    byConcentration.computeIfAbsent(concentration, c -> new ArrayList<>()).add(quantity);
  }

  List<Variation> variations() {
    List<Variation> variations = new ArrayList<>();
    for (double concentration : byConcentration.descendingKeySet()) {
      double[] values = valuesAt(concentration);
      if (values.length >= MIN_REPLICATES) {
        double cv = Math.sqrt(StatUtils.variance(values)) / StatUtils.mean(values);
        Dilution sample = new Dilution(condition, concentration);
        variations.add(new Variation(precursorId, sample, values.length, cv));
      }
    }
    return variations;
  }

  /** Each injection is a point. Empty without the strongest sample or with too few dilutions. */
  Optional<Line> line(double highest) {
    if (byConcentration.size() < MIN_DILUTIONS || !byConcentration.containsKey(highest)) {
      return Optional.empty();
    }
    double reference = StatUtils.mean(valuesAt(highest));
    SimpleRegression fit = new SimpleRegression();
    for (double concentration : byConcentration.keySet()) {
      for (double value : valuesAt(concentration)) {
        fit.addData(log2(concentration / highest), log2(value / reference));
      }
    }
    // A quantity that never changes has no r², and explains nothing of the dilution.
    double rSquared = Double.isNaN(fit.getRSquare()) ? 0 : fit.getRSquare();
    int count = byConcentration.size();
    return Optional.of(
        new Line(precursorId, condition, count, fit.getSlope(), fit.getIntercept(), rSquared));
  }

  private double[] valuesAt(double concentration) {
    List<Double> values = byConcentration.getOrDefault(concentration, List.of());
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }
}
