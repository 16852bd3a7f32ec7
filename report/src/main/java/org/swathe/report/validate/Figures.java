package org.swathe.report.validate;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.swathe.report.validate.Series.Line;
import org.swathe.report.validate.Series.Variation;

/** The figures of Teleman et al. 2015 for one group of runs. NaN is a figure that has no data. */
public final class Figures {
  /** A figure, named as its column in {@code summary.tsv}. */
  public enum Name {
    EXPECTED("Expected"),
    TRUE("True"),
    FALSE("False"),
    SENSITIVITY("Sensitivity"),
    PRECISION("Precision"),
    TRUE_FDR("True.FDR"),
    AUC("AUC"),
    MEDIAN_CV("Median.CV"),
    SERIES("Series"),
    MEDIAN_SLOPE("Median.Slope"),
    SLOPE_SD("Slope.SD"),
    MEDIAN_INTERCEPT("Median.Intercept"),
    INTERCEPT_SD("Intercept.SD"),
    LOW_R_SQUARED("R2.5th.Percentile");

    private final String column;

    Name(String column) {
      this.column = column;
    }

    public String column() {
      return column;
    }
  }

  /** A table that stops at or below this q-value lacks most of the ROC curve. */
  static final double ROC_NEEDS_Q = 0.1;

  private final String group;
  private final RocCurve curve;
  private final RocCurve.Point passing;
  private final List<Variation> variations;
  private final List<Line> lines;

  Figures(
      String group, RocCurve curve, double qValue, List<Variation> variations, List<Line> lines) {
    this.group = group;
    this.curve = curve;
    this.passing = curve.at(qValue);
    this.variations = variations;
    this.lines = lines;
  }

  /** A condition, or {@code all}. */
  public String group() {
    return group;
  }

  public RocCurve curve() {
    return curve;
  }

  List<Variation> variations() {
    return variations;
  }

  List<Line> lines() {
    return lines;
  }

  public double get(Name name) {
    return switch (name) {
      case EXPECTED -> (double) curve.expected();
      case TRUE -> passing.trueRows();
      case FALSE -> passing.falseRows();
      case SENSITIVITY -> curve.sensitivity(passing);
      case PRECISION -> passing.precision();
      case TRUE_FDR -> passing.falseShare();
      case AUC -> curve.at(1).qValue() > ROC_NEEDS_Q ? curve.area() : Double.NaN;
      case MEDIAN_CV -> percentile(values(variations, Variation::cv), 50);
      case SERIES -> lines.isEmpty() ? Double.NaN : lines.size();
      case MEDIAN_SLOPE -> percentile(values(lines, Line::slope), 50);
      case SLOPE_SD -> Math.sqrt(StatUtils.variance(values(lines, Line::slope)));
      case MEDIAN_INTERCEPT -> percentile(values(lines, Line::intercept), 50);
      case INTERCEPT_SD -> Math.sqrt(StatUtils.variance(values(lines, Line::intercept)));
      case LOW_R_SQUARED -> percentile(values(lines, Line::rSquared), 5);
    };
  }

  private static <T> double[] values(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).toArray();
  }

  /** As R and NumPy interpolate. */
  private static double percentile(double[] values, double percent) {
    return new Percentile(percent)
        .withEstimationType(Percentile.EstimationType.R_7)
        .evaluate(values);
  }
}
