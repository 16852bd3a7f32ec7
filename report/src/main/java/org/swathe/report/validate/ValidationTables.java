package org.swathe.report.validate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.swathe.base.io.TableWriter;
import org.swathe.report.export.Dilutions.Dilution;
import org.swathe.report.validate.Figures.Name;
import org.swathe.report.validate.Series.Line;
import org.swathe.report.validate.Series.Variation;

/** The files of a validation. */
final class ValidationTables {
  private static final int DIGITS = 5;
  private static final List<Name> ALL = List.of(Name.values());
  private static final List<Name> BY_DILUTION =
      List.of(
          Name.EXPECTED, Name.TRUE, Name.FALSE, Name.SENSITIVITY, Name.PRECISION, Name.MEDIAN_CV);

  private ValidationTables() {}

  static void write(Path folder, Validation validation) {
    List<Figures> groups = validation.figures();
    TableWriter.write(
        folder.resolve("summary.tsv"),
        header(ALL, "Group"),
        groups,
        (table, figures) -> endWith(table.text(figures.group()), figures, ALL));
    TableWriter.write(
        folder.resolve("curves.tsv"),
        List.of("Group", "Q.Value", "True", "False", "True.FDR", "Sensitivity", "FPR"),
        table -> curves(table, groups));
    TableWriter.write(
        folder.resolve("dilutions.tsv"),
        header(BY_DILUTION, "Condition", "Concentration"),
        validation.samples(),
        (table, sample) -> {
          table.text(sample.condition()).exact(sample.concentration());
          endWith(table, validation.figuresOf(sample), BY_DILUTION);
        });
    TableWriter.write(
        folder.resolve("cv.tsv"),
        List.of("Precursor.Id", "Condition", "Concentration", "Replicates", "CV"),
        validation.variations(),
        ValidationTables::cells);
    TableWriter.write(
        folder.resolve("linearity.tsv"),
        List.of("Precursor.Id", "Condition", "Dilutions", "Slope", "Intercept", "R2"),
        validation.lines(),
        ValidationTables::cells);
  }

  private static List<String> header(List<Name> names, String... first) {
    return Stream.concat(Stream.of(first), names.stream().map(Name::column)).toList();
  }

  private static void endWith(TableWriter table, Figures figures, List<Name> names) {
    names.forEach(name -> table.significant(figures.get(name), DIGITS));
  }

  private static void curves(TableWriter table, List<Figures> groups) throws IOException {
    for (Figures figures : groups) {
      RocCurve curve = figures.curve();
      for (RocCurve.Point point : curve.points()) {
        table
            .text(figures.group())
            .exact(point.qValue())
            .integer(point.trueRows())
            .integer(point.falseRows())
            .significant(point.falseShare(), DIGITS)
            .significant(curve.sensitivity(point), DIGITS)
            .significant(curve.falsePositiveRate(point), DIGITS)
            .endRow();
      }
    }
  }

  private static void cells(TableWriter table, Variation variation) {
    Dilution sample = variation.sample();
    table.text(variation.precursorId()).text(sample.condition()).exact(sample.concentration());
    table.integer(variation.replicates()).significant(variation.cv(), DIGITS);
  }

  private static void cells(TableWriter table, Line line) {
    table.text(line.precursorId()).text(line.condition()).integer(line.dilutions());
    table.fixed(line.slope(), 4).fixed(line.intercept(), 4).fixed(line.rSquared(), 4);
  }
}
