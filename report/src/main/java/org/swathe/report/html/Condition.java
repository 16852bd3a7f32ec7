package org.swathe.report.html;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.DoubleStream;
import org.swathe.base.Evenly;
import org.swathe.report.differential.Layout;
import org.swathe.rtnorm.Quantiles;

/**
 * A condition of the design, with its runs. The CVs are in percent: the 10th, 25th, 50th, 75th and
 * 90th percentile, or NaN with too few runs.
 */
record Condition(String name, List<Integer> runs, double[] precursorCvs, double[] proteinCvs) {
  private static final int MAX_PRECURSORS = 5000;

  static List<Condition> of(
      List<Layout.Run> design, List<float[]> precursors, List<float[]> proteins) {
    List<float[]> some = Evenly.take(precursors, design.isEmpty() ? 0 : MAX_PRECURSORS);
    return design.stream()
        .collect(
            groupingBy(
                Layout.Run::condition, LinkedHashMap::new, mapping(Layout.Run::column, toList())))
        .entrySet()
        .stream()
        .map(
            e ->
                new Condition(
                    e.getKey(), e.getValue(), cvs(some, e.getValue()), cvs(proteins, e.getValue())))
        .toList();
  }

  private static double[] cvs(List<float[]> rows, List<Integer> runs) {
    double[] cvs =
        rows.stream()
            .mapToDouble(row -> 100 * Agreement.cv(row, runs))
            .filter(Double::isFinite)
            .toArray();
    return DoubleStream.of(0.1, 0.25, 0.5, 0.75, 0.9)
        .map(share -> Quantiles.of(cvs, share))
        .toArray();
  }
}
