package org.swathe.formats.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.swathe.base.io.DecimalParser;
import org.swathe.base.io.Table;

/** A table whose cells arrive as Java values, as from SQLite or Parquet. */
public abstract class ValueTable implements Table {
  private final Path file;
  private final List<String> header;
  private final @Nullable Object[] cells;
  private long row;

  protected ValueTable(Path file, List<String> header) {
    this.file = file;
    this.header = header;
    cells = new Object[header.size()];
  }

  /** Fetches the next row through {@link #set}; false if there is none. */
  protected abstract boolean fetch();

  protected final void set(int column, @Nullable Object value) {
    cells[column] = value;
  }

  public final @Nullable Object value(int column) {
    return column == ABSENT ? null : cells[column];
  }

  @Override
  public final Path file() {
    return file;
  }

  @Override
  public final List<String> header() {
    return header;
  }

  @Override
  public final boolean next() {
    row++;
    return fetch();
  }

  @Override
  public final String place() {
    return "row " + row;
  }

  @Override
  public final String text(int column) {
    return Objects.toString(value(column), "").strip();
  }

  @Override
  public final double number(int column, double missing) {
    if (value(column) instanceof Number number && !Double.isInfinite(number.doubleValue())) {
      return Double.isNaN(number.doubleValue()) ? missing : number.doubleValue();
    }
    String text = text(column);
    if (text.isEmpty() || text.equals("NA")) {
      return missing;
    }
    double parsed = new DecimalParser().parse(text);
    if (Double.isNaN(parsed)) {
      throw error(column, Table.quote(text) + " is not a number", "Export the library again");
    }
    return parsed;
  }

  @Override
  public final BooleanSupplier changeOf(int... columns) {
    @Nullable Object[] before = new Object[columns.length];
    return () -> {
      boolean changed = row == 1;
      for (int i = 0; i < columns.length; i++) {
        changed |= !Objects.equals(before[i], value(columns[i]));
        before[i] = value(columns[i]);
      }
      return changed;
    };
  }
}
