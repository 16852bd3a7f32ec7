package org.swathe.report.validate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.swathe.report.read.ResultRow;

/**
 * True and false rows as the q-value threshold rises: the points of both the ROC curve and that of
 * true against estimated error.
 *
 * @param expected how many peaks a perfect search would find
 */
public record RocCurve(long expected, List<Point> points) {
  /**
   * The rows up to a q-value.
   *
   * @param found those of the true rows that were expected
   */
  public record Point(double qValue, int trueRows, int falseRows, int found) {
    /** The true false discovery rate; 0 if there are no rows. */
    public double falseShare() {
      return falseRows == 0 ? 0 : (double) falseRows / (trueRows + falseRows);
    }

    /** NaN if there are no rows. */
    public double precision() {
      return (double) trueRows / (trueRows + falseRows);
    }
  }

  static RocCurve of(List<ResultRow> rows, Annotation annotation, long expected) {
    List<ResultRow> sorted = new ArrayList<>(rows);
    sorted.sort(Comparator.comparingDouble(ResultRow::qValue));
    List<Point> points = new ArrayList<>();
    int trueRows = 0;
    int found = 0;
    for (int i = 0; i < sorted.size(); i++) {
      ResultRow row = sorted.get(i);
      if (annotation.confirms(row)) {
        trueRows++;
        found += annotation.expects(row.observation()) ? 1 : 0;
      }
      if (i + 1 == sorted.size() || sorted.get(i + 1).qValue() > row.qValue()) {
        points.add(new Point(row.qValue(), trueRows, i + 1 - trueRows, found));
      }
    }
    return new RocCurve(expected, points);
  }

  public Point at(double qValue) {
    Point last = new Point(qValue, 0, 0, 0);
    for (int i = 0; i < points.size() && points.get(i).qValue() <= qValue; i++) {
      last = points.get(i);
    }
    return last;
  }

  /** The share of the expected peaks that were found; NaN if none was expected. */
  public double sensitivity(Point point) {
    return (double) point.found() / expected;
  }

  /** The share of all the table's false rows that are let through. */
  double falsePositiveRate(Point point) {
    return (double) point.falseRows() / points.get(points.size() - 1).falseRows();
  }

  /**
   * The area under the pseudo-ROC curve, which ends below a sensitivity of 1 when peaks are missed.
   * NaN if no row is false.
   */
  double area() {
    double area = points.isEmpty() ? Double.NaN : 0;
    double rate = 0;
    double sensitivity = 0;
    for (Point point : points) {
      area += (falsePositiveRate(point) - rate) * (sensitivity(point) + sensitivity) / 2;
      rate = falsePositiveRate(point);
      sensitivity = sensitivity(point);
    }
    return area;
  }
}
