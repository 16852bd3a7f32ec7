package org.swathe.report.validate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.swathe.base.BadInputException;
import org.swathe.base.io.Table;
import org.swathe.report.export.Dilutions;
import org.swathe.report.export.Dilutions.Dilution;
import org.swathe.report.read.ResultRow;
import org.swathe.report.read.ResultTable;
import org.swathe.report.validate.Series.Line;
import org.swathe.report.validate.Series.Variation;

/** An engine's results held against an annotation, as Teleman et al. 2015 did. */
public final class Validation {
  private final Annotation annotation;
  private final @Nullable Dilutions dilutions;
  private final double qValue;
  private final Quantity quantity;
  private final List<ResultRow> rows;
  private final List<Variation> variations = new ArrayList<>();
  private final List<Line> lines = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  /**
   * Reads the files and judges each row.
   *
   * @param design says which runs are replicates and dilutions; without it quantities are not
   *     judged
   */
  public Validation(
      Path results, Path truth, @Nullable Path design, double qValue, Quantity quantity) {
    this.qValue = qValue;
    this.quantity = quantity;
    annotation = Annotation.read(truth);
    dilutions = design == null ? null : Dilutions.read(design, annotation.runs());
    List<ResultRow> all = ResultTable.readPeaks(results);
    rows = all.stream().filter(annotation::covers).toList();
    checkOverlap(results, all);
    if (dilutions != null) {
      judgeQuantities(dilutions, quantity);
    }
  }

  /** The figures of all runs together. */
  public Figures overall() {
    return new Figures("all", curve(run -> true), qValue, variations, lines);
  }

  /** Those of each condition, if there are several, and then those of all runs. */
  public List<Figures> figures() {
    List<Figures> figures = new ArrayList<>();
    Dilutions design = dilutions;
    if (design != null && design.conditions().size() > 1) {
      for (String condition : design.conditions()) {
        figures.add(
            new Figures(
                condition,
                curve(run -> design.of(run).condition().equals(condition)),
                qValue,
                variations.stream().filter(v -> v.sample().condition().equals(condition)).toList(),
                lines.stream().filter(line -> line.condition().equals(condition)).toList()));
      }
    }
    figures.add(overall());
    return figures;
  }

  /** What the user should know about the comparison, as sentences. */
  public List<String> notes() {
    return notes;
  }

  /** Writes the figures and the points of their curves as tables, and a page of plots. */
  public void write(Path folder) {
    ValidationTables.write(folder, this);
    ValidationPage.write(folder, this);
  }

  double qValue() {
    return qValue;
  }

  Quantity quantity() {
    return quantity;
  }

  List<Dilution> samples() {
    return dilutions == null ? List.of() : dilutions.samples();
  }

  Figures figuresOf(Dilution sample) {
    return new Figures(
        sample.condition(),
        curve(run -> dilutions != null && dilutions.of(run).equals(sample)),
        qValue,
        variations.stream().filter(v -> v.sample().equals(sample)).toList(),
        List.of());
  }

  List<Variation> variations() {
    return variations;
  }

  List<Line> lines() {
    return lines;
  }

  private RocCurve curve(Predicate<String> runs) {
    return RocCurve.of(
        rows.stream().filter(row -> runs.test(row.run())).toList(),
        annotation,
        annotation.expected().filter(where -> runs.test(where.run())).count());
  }

  private void checkOverlap(Path results, List<ResultRow> all) {
    Set<String> reported = all.stream().map(ResultRow::run).collect(Collectors.toSet());
    long silent = annotation.runs().stream().filter(run -> !reported.contains(run)).count();
    if (!all.isEmpty() && silent == annotation.runs().size()) {
      throw new BadInputException(
          results,
          "none of its runs is annotated: it has "
              + Table.quote(all.get(0).run())
              + " and the annotation "
              + Table.quote(annotation.runs().iterator().next()),
          "Give the runs the same names in both");
    }
    if (silent > 0) {
      notes.add("Annotated runs without any result, whose peaks count as missed: " + silent + ".");
    }
    if (rows.size() < all.size()) {
      notes.add("Rows that the annotation does not cover: " + (all.size() - rows.size()) + ".");
    }
    if (rows.stream().noneMatch(row -> row.qValue() > Figures.ROC_NEEDS_Q)) {
      notes.add("The AUC needs the rows that failed as well: search with --report-q 1.");
    }
  }

  /** Only true rows that pass are judged, and no standards, which are not diluted. */
  private void judgeQuantities(Dilutions design, Quantity quantity) {
    for (String condition : design.conditions()) {
      Map<String, Series> series = new TreeMap<>();
      for (ResultRow row : rows) {
        Dilution sample = design.of(row.run());
        if (sample.condition().equals(condition)
            && row.qValue() <= qValue
            && quantity.of(row) > 0
            && annotation.confirms(row)
            && annotation.inLibrary(row.observation())) {
          series
              .computeIfAbsent(row.precursorId(), id -> new Series(id, condition))
              .add(sample.concentration(), quantity.of(row));
        }
      }
      double highest = design.highestConcentration(condition);
      for (Series one : series.values()) {
        variations.addAll(one.variations());
        one.line(highest).ifPresent(lines::add);
      }
    }
  }
}
