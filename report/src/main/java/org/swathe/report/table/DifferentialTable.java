package org.swathe.report.table;

import static org.swathe.report.table.Column.real;
import static org.swathe.report.table.Column.text;
import static org.swathe.report.table.Column.whole;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swathe.base.io.OutputFile;
import org.swathe.experiment.merge.QuantifiedProtein;
import org.swathe.experiment.protein.ProteinGroup;
import org.swathe.report.differential.Change;
import org.swathe.report.differential.Comparison;
import org.swathe.report.differential.Differential;

/** {@code differential-abundance.tsv}: a row for each protein of each comparison. */
public final class DifferentialTable {
  private record Row(Comparison comparison, ProteinGroup group, String channel, Change change) {}

  private static final List<Column<Row>> COLUMNS =
      List.of(
          text("Condition", row -> row.comparison().condition()),
          text("Reference", row -> row.comparison().reference()),
          text("Protein.Group", row -> row.group().accessions()),
          text("Genes", row -> row.group().genes()),
          text("Status", DifferentialTable::status),
          whole("Condition.Samples", row -> row.change().samples()),
          whole("Reference.Samples", row -> row.change().referenceSamples()),
          real("Mean.Log2", row -> row.change().meanLog2()),
          real("Log2.Ratio", row -> row.change().log2Ratio()),
          real("Moderated.T", row -> row.change().t()),
          real("P.Value", row -> row.change().p()),
          real("Adjusted.P.Value", row -> row.change().adjustedP()),
          whole("Contaminant", row -> row.group().contaminant() ? 1 : 0));

  private DifferentialTable() {}

  /** Without comparisons it removes an earlier search's table, which would pass for this one's. */
  public static void write(
      Path folder, List<Differential> byChannel, List<List<QuantifiedProtein>> proteins) {
    Path file = folder.resolve("differential-abundance.tsv");
    if (byChannel.get(0).comparisons().isEmpty()) {
      OutputFile.remove(file);
      return;
    }
    List<Column<Row>> columns = new ArrayList<>(COLUMNS);
    if (byChannel.size() > 1) {
      columns.add(text("Channel", Row::channel));
    }
    Column.writeTable(
        file,
        columns,
        () ->
            IntStream.range(0, byChannel.size())
                .boxed()
                .flatMap(
                    c ->
                        byChannel.get(c).comparisons().stream()
                            .flatMap(one -> rows(one, proteins.get(c))))
                .iterator());
  }

  /** By rising p-value, and then those that have none. */
  private static Stream<Row> rows(Comparison comparison, List<QuantifiedProtein> proteins) {
    return IntStream.range(0, proteins.size())
        .mapToObj(
            i ->
                new Row(
                    comparison,
                    proteins.get(i).group(),
                    proteins.get(i).channel(),
                    comparison.changes().get(i)))
        .filter(row -> row.change().samples() + row.change().referenceSamples() > 0)
        .sorted(Comparator.comparingDouble(row -> row.change().p()));
  }

  private static String status(Row row) {
    if (row.change().isOneSided()) {
      return row.change().samples() > 0 ? "only in condition" : "only in reference";
    } else if (row.change().isTested()) {
      return "tested";
    }
    return row.comparison().obstacle().isEmpty() ? "too few samples" : "design not testable";
  }
}
