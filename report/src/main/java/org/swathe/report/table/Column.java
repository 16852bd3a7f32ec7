package org.swathe.report.table;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.swathe.base.io.TableWriter;
import org.swathe.formats.parquet.ParquetTable;

/** A named way to get one cell from a row. */
sealed interface Column<R> {
  /** About what a float holds, and more than any instrument measures. */
  int DIGITS = 6;

  String name();

  void write(R row, TableWriter table);

  void addTo(ParquetTable<R> table);

  record Text<R>(String name, Function<R, String> cell) implements Column<R> {
    @Override
    public void write(R row, TableWriter table) {
      table.text(cell.apply(row));
    }

    @Override
    public void addTo(ParquetTable<R> table) {
      table.text(name, cell);
    }
  }

  record Whole<R>(String name, ToLongFunction<R> cell) implements Column<R> {
    @Override
    public void write(R row, TableWriter table) {
      table.integer(cell.applyAsLong(row));
    }

    @Override
    public void addTo(ParquetTable<R> table) {
      table.integer(name, cell);
    }
  }

  record Real<R>(String name, int digits, ToDoubleFunction<R> cell) implements Column<R> {
    Real(String name, ToDoubleFunction<R> cell) {
      this(name, DIGITS, cell);
    }

    @Override
    public void write(R row, TableWriter table) {
      table.significant(cell.applyAsDouble(row), digits);
    }

    @Override
    public void addTo(ParquetTable<R> table) {
      table.number(name, cell);
    }
  }

  /** Writes a tab-separated table, taking the rows one at a time. */
  static <R> void writeTable(Path file, List<Column<R>> columns, Iterable<R> rows) {
    TableWriter.write(
        file,
        columns.stream().map(Column::name).toList(),
        table -> {
          for (R row : rows) {
            for (Column<R> column : columns) {
              column.write(row, table);
            }
            table.endRow();
          }
        });
  }
}
