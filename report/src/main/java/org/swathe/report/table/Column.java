package org.swathe.report.table;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.swathe.base.io.TableWriter;
import org.swathe.formats.parquet.ParquetTable;

/** A named way to get one cell from a row. */
record Column<R>(
    String name, BiConsumer<TableWriter, R> inText, Consumer<ParquetTable<R>> inParquet) {
  /** About what a float holds, and more than any instrument measures. */
  static final int DIGITS = 6;

  static <R> Column<R> text(String name, Function<R, String> cell) {
    return new Column<>(name, (t, row) -> t.text(cell.apply(row)), t -> t.text(name, cell));
  }

  static <R> Column<R> whole(String name, ToLongFunction<R> cell) {
    return new Column<>(
        name, (t, row) -> t.integer(cell.applyAsLong(row)), t -> t.integer(name, cell));
  }

  static <R> Column<R> real(String name, ToDoubleFunction<R> cell) {
    return real(name, DIGITS, cell);
  }

  static <R> Column<R> real(String name, int digits, ToDoubleFunction<R> cell) {
    return new Column<>(
        name,
        (t, row) -> t.significant(cell.applyAsDouble(row), digits),
        t -> t.number(name, cell));
  }

  /** Writes a tab-separated table, taking the rows one at a time. */
  static <R> void writeTable(Path file, List<Column<R>> columns, Iterable<R> rows) {
    List<String> header = columns.stream().map(Column::name).toList();
    TableWriter.write(
        file, header, rows, (t, row) -> columns.forEach(c -> c.inText.accept(t, row)));
  }
}
