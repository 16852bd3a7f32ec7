package org.swathe.report.export;

import static org.swathe.report.export.DesignColumn.BATCH;
import static org.swathe.report.export.DesignColumn.BIO_REPLICATE;
import static org.swathe.report.export.DesignColumn.CONCENTRATION;
import static org.swathe.report.export.DesignColumn.CONDITION;
import static org.swathe.report.export.DesignColumn.CONTROL;
import static org.swathe.report.export.DesignColumn.FILE;
import static org.swathe.report.export.DesignColumn.FRACTION;
import static org.swathe.report.export.DesignColumn.REPLICATE;
import static org.swathe.report.export.DesignColumn.RUN;
import static org.swathe.report.export.DesignColumn.SAMPLE;
import static org.swathe.report.export.DesignColumn.SUBJECT;
import static org.swathe.report.export.DesignColumn.TECHNICAL_REPLICATE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swathe.base.BadInputException;
import org.swathe.base.io.DecimalParser;
import org.swathe.base.io.Decimals;
import org.swathe.base.io.Table;
import org.swathe.base.io.TableReader;
import org.swathe.report.export.Design.Sample;
import org.swathe.report.read.CanonicalNames;

/** Reads the rows of a design table or an SDRF file, and works out which runs belong together. */
final class DesignTable {
  private static final String SDRF_FACTOR = "factorvalue";
  private static final Pattern NO_VALUE =
      Pattern.compile("(?i)#?n/?a|not (available|applicable)|anonymized");

  private final Path file;
  private final Map<String, Row> rows = new LinkedHashMap<>();
  private final List<String> unusedColumns = new ArrayList<>();

  private record Row(String run, String place, boolean control, Map<DesignColumn, String> cells) {
    String get(DesignColumn column) {
      return cells.getOrDefault(column, "");
    }

    List<String> all(DesignColumn... columns) {
      return Arrays.stream(columns).map(this::get).toList();
    }

    String first(DesignColumn... columns) {
      return all(columns).stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
    }
  }

  /** In a {@code series} of dilutions, concentrations must be positive numbers. */
  DesignTable(Path file, boolean series) {
    this.file = file;
    // Names such as Control and Treatment are also values, so they do not mark the header.
    String[] headerNames =
        Stream.of(RUN.names, FILE.names, List.of("Condition", "source name"))
            .flatMap(List::stream)
            .toArray(String[]::new);
    try (Table table = TableReader.open(file, headerNames)) {
      read(table, series);
    }
    if (rows.isEmpty()) {
      throw new BadInputException(file, "it lists no run", "Add a row for each run");
    }
  }

  /** The columns that mean nothing to Swathe; none for SDRF, where most do not. */
  List<String> unusedColumns() {
    return unusedColumns;
  }

  private void read(Table table, boolean series) {
    Map<DesignColumn, Integer> columns = new EnumMap<>(DesignColumn.class);
    Arrays.stream(DesignColumn.values()).forEach(column -> columns.put(column, column.in(table)));
    List<String> keys = table.header().stream().map(Table::key).toList();
    for (int column : columns.values()) {
      String key = column == Table.ABSENT ? "" : keys.get(column);
      // SDRF may repeat its columns, as it does for a run's second file.
      if (!key.isEmpty()
          && !key.startsWith("comment")
          && keys.indexOf(key) != keys.lastIndexOf(key)) {
        throw table.error(column, "two columns have this name", "Rename or remove one");
      }
    }
    int path = FILE.in(table);
    int named = RUN.in(table);
    if (named == Table.ABSENT) {
      named = path != Table.ABSENT ? path : SAMPLE.in(table);
    }
    if (named == Table.ABSENT) {
      named = table.require("Run", "File.Name", "comment[data file]");
    }
    int[] factors = conditionColumns(table);
    if (table.find("source name") == Table.ABSENT) {
      IntStream.range(0, table.header().size())
          .filter(column -> !columns.containsValue(column))
          .filter(column -> Arrays.binarySearch(factors, column) < 0)
          .mapToObj(table.header()::get)
          .filter(name -> !name.isEmpty())
          .forEach(unusedColumns::add);
    }
    int concentration = series ? CONCENTRATION.in(table) : Table.ABSENT;
    while (table.next()) {
      if (concentration != Table.ABSENT && table.number(concentration) <= 0) {
        throw table.error(concentration, "it is not positive", "Leave blank runs out");
      }
      // The annotations of MSstats and SWATH2stats number the runs, beside their files.
      int run = path != Table.ABSENT && table.text(named).matches("\\d+") ? path : named;
      Row row = row(table, run, factors, columns);
      Row earlier = rows.put(row.run, row);
      if (earlier != null) {
        throw table.error(
            run,
            "the run " + row.run + " is listed twice, first in " + earlier.place,
            "Keep one row for it");
      }
    }
  }

  private static int[] conditionColumns(Table table) {
    int[] factors =
        IntStream.range(0, table.header().size())
            .filter(column -> Table.key(table.header().get(column)).startsWith(SDRF_FACTOR))
            .toArray();
    if (factors.length > 0) {
      return factors;
    }
    int named = CONDITION.in(table);
    return new int[] {
      named != Table.ABSENT ? named : table.require("Condition", "Group", "factor value[...]")
    };
  }

  private static Row row(Table table, int run, int[] factors, Map<DesignColumn, Integer> columns) {
    String name = CanonicalNames.run(table.text(run));
    if (name.isEmpty()) {
      throw table.error(run, "the cell is empty", "Name the run");
    }
    for (int column : factors) {
      if (table.text(column).isEmpty()) {
        throw table.error(column, "the cell is empty", "Name the run's condition");
      }
    }
    Map<DesignColumn, String> cells = new EnumMap<>(DesignColumn.class);
    columns.forEach(
        (column, place) -> {
          String text = table.text(place);
          cells.put(column, NO_VALUE.matcher(text).matches() ? "" : text);
        });
    String condition = IntStream.of(factors).mapToObj(table::text).collect(Collectors.joining("_"));
    cells.put(CONDITION, condition);
    for (DesignColumn column : List.of(CONCENTRATION, FRACTION)) {
      double number = new DecimalParser().parseFormatted(cells.getOrDefault(column, ""));
      if (!Double.isNaN(number)) {
        cells.put(column, Decimals.exact(number));
      }
    }
    boolean control = table.flag(CONTROL.in(table), condition.equalsIgnoreCase("control"));
    return new Row(name, table.place(), control, cells);
  }

  /** By run, in the file's order. */
  Map<String, Sample> samples() {
    boolean fractionated = varies(FRACTION);
    boolean repeated = fractionated || varies(TECHNICAL_REPLICATE);
    Map<List<String>, String> firstRuns = new HashMap<>();
    Map<List<String>, Integer> injections = new HashMap<>();
    Map<String, Sample> samples = new LinkedHashMap<>();
    for (Row row : rows.values()) {
      // Sample and Replicate count within a condition; only BioReplicate and Subject reach across.
      List<String> source =
          row.all(CONDITION, CONCENTRATION, SUBJECT, BIO_REPLICATE, SAMPLE, REPLICATE);
      boolean named = !row.first(SUBJECT, BIO_REPLICATE, SAMPLE, REPLICATE).isEmpty();
      String firstRun =
          named || repeated ? firstRuns.computeIfAbsent(source, s -> row.run) : row.run;
      String replicate = or(row.first(BIO_REPLICATE, SUBJECT), firstRun);

      String fraction = fractionated ? or(row.get(FRACTION), "1") : "";
      String technical = row.get(TECHNICAL_REPLICATE);
      int injection = injections.merge(List.of(firstRun, technical, fraction), 1, Integer::sum);
      if (injection > 1 && !named) {
        throw new BadInputException(
            file,
            row.place,
            "an earlier run has the same condition, fraction and technical replicate, so it is"
                + " unclear which runs are of one sample",
            "Add a column Sample");
      }
      List<String> series = List.of(firstRun, technical, String.valueOf(injection));
      samples.put(
          row.run,
          new Sample(
              row.get(CONDITION),
              replicate,
              row.control,
              row.get(CONCENTRATION),
              or(row.get(SUBJECT), replicate),
              row.get(BATCH),
              or(row.get(SAMPLE), replicate),
              fractionated ? firstRuns.computeIfAbsent(series, s -> row.run) : row.run,
              fraction));
    }
    return samples;
  }

  private boolean varies(DesignColumn column) {
    return rows.values().stream().map(row -> or(row.get(column), "1")).distinct().count() > 1;
  }

  private static String or(String cell, String otherwise) {
    return cell.isEmpty() ? otherwise : cell;
  }
}
