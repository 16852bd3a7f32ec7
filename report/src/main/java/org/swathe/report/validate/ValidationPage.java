package org.swathe.report.validate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.swathe.experiment.Version;
import org.swathe.report.export.Dilutions.Dilution;
import org.swathe.report.html.Histogram;
import org.swathe.report.html.Page;
import org.swathe.report.validate.Figures.Name;
import org.swathe.report.validate.Series.Line;

/** Writes {@code validation.html}, which plots what the validation's tables hold. */
final class ValidationPage {
  /** A curve has a point for each q-value, far more than a plot can show. */
  private static final int MAX_POINTS = 400;

  /** The part of a curve that users work in is thinned apart from the long rest. */
  private static final double CLOSE_Q = 0.1;

  private static final int BINS = 50;

  private record PageData(
      String version,
      double qValue,
      String quantity,
      List<String> notes,
      List<String> columns,
      List<ConditionFigures> groups,
      List<DilutionFigures> dilutions) {}

  /** {@code figures} go by column. */
  private record ConditionFigures(
      String name,
      double[] figures,
      List<CurvePoint> curve,
      Histogram cvs,
      Histogram slopes,
      Histogram rSquared) {}

  private record CurvePoint(double qValue, double error, double sensitivity, double falseRate) {}

  private record DilutionFigures(
      String condition, double concentration, double sensitivity, double cv) {}

  private ValidationPage() {}

  static void write(Path folder, Validation validation) {
    List<DilutionFigures> dilutions = new ArrayList<>();
    for (Dilution sample : validation.samples()) {
      Figures figures = validation.figuresOf(sample);
      dilutions.add(
          new DilutionFigures(
              sample.condition(),
              sample.concentration(),
              figures.get(Name.SENSITIVITY),
              figures.get(Name.MEDIAN_CV)));
    }
    Page page = new Page("Swathe validation", List.of("validation-plots.js", "validation.js"));
    page.embed(
        "validation",
        new PageData(
            Version.NUMBER,
            validation.qValue(),
            validation.quantity().label(),
            validation.notes(),
            Arrays.stream(Name.values()).map(Name::column).toList(),
            validation.figures().stream().map(ValidationPage::group).toList(),
            dilutions));
    page.write(folder.resolve("validation.html"));
  }

  private static ConditionFigures group(Figures figures) {
    RocCurve curve = figures.curve();
    List<CurvePoint> points = new ArrayList<>();
    thin(curve, curve.points().stream().filter(p -> p.qValue() <= CLOSE_Q).toList(), points);
    thin(curve, curve.points().stream().filter(p -> p.qValue() > CLOSE_Q).toList(), points);
    return new ConditionFigures(
        figures.group(),
        Arrays.stream(Name.values()).mapToDouble(figures::get).toArray(),
        points,
        histogram(figures.variations(), variation -> 100 * variation.cv(), 0, 100),
        histogram(figures.lines(), Line::slope, 0, 2),
        histogram(figures.lines(), Line::rSquared, 0.5, 1));
  }

  /** Keeps the first and the last. */
  private static void thin(RocCurve curve, List<RocCurve.Point> points, List<CurvePoint> kept) {
    int count = Math.min(points.size(), MAX_POINTS);
    for (int i = 0; i < count; i++) {
      RocCurve.Point point = points.get((int) (i * (points.size() - 1L) / Math.max(1, count - 1)));
      kept.add(
          new CurvePoint(
              point.qValue(),
              point.falseShare(),
              curve.sensitivity(point),
              curve.falsePositiveRate(point)));
    }
  }

  private static <T> Histogram histogram(
      List<T> items, ToDoubleFunction<T> value, double from, double to) {
    return Histogram.of(items.stream().mapToDouble(value).toArray(), from, to, BINS);
  }
}
