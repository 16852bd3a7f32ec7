package org.swathe.base.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.zip.GZIPOutputStream;

/** Writes a UTF-8 table cell by cell, whole or not at all. NaN becomes an empty cell. */
public final class TableWriter {
  private static final int FLUSH_CHARS = 1 << 15;

  private final OutputStream out;
  private final char separator;
  private final int width;
  private final StringBuilder pending = new StringBuilder();
  private int cellsInRow;

  private TableWriter(OutputStream out, char separator, int width) {
    this.out = out;
    this.separator = separator;
    this.width = width;
  }

  /** Writes commas if the name ends in {@code .csv} and tabs otherwise; {@code .gz} compresses. */
  public static void write(Path file, List<String> header, OutputFile.Content<TableWriter> rows) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    char separator = name.endsWith(".csv") || name.endsWith(".csv.gz") ? ',' : '\t';
    OutputFile.bytes(
        file,
        bytes -> {
          try (OutputStream out = name.endsWith(".gz") ? new GZIPOutputStream(bytes) : bytes) {
            TableWriter table = new TableWriter(out, separator, header.size());
            header.forEach(table::text);
            table.endRow();
            rows.writeTo(table);
            table.flush();
          }
        });
  }

  /** The same with a row for each item, to which {@code cells} adds the cells. */
  public static <T> void write(
      Path file, List<String> header, Iterable<T> items, BiConsumer<TableWriter, T> cells) {
    write(
        file,
        header,
        table -> {
          for (T item : items) {
            cells.accept(table, item);
            table.endRow();
          }
        });
  }

  /** A formula gets an apostrophe, which our reader drops. Tabs and line ends become spaces. */
  public TableWriter text(String text) {
    String safe = CellText.guarded(CellText.flat(text));
    boolean quote = safe.indexOf(separator) >= 0 || safe.indexOf('"') >= 0;
    return cell(quote ? '"' + safe.replace("\"", "\"\"") + '"' : safe);
  }

  public TableWriter integer(long value) {
    return cell(Long.toString(value));
  }

  /** With as many digits as it takes to read back the same. */
  public TableWriter exact(double value) {
    return cell(Decimals.exact(value));
  }

  /** See {@link Decimals#fixed}. */
  public TableWriter fixed(double value, int places) {
    return cell(Decimals.fixed(value, places));
  }

  /** See {@link Decimals#significant}. */
  public TableWriter significant(double value, int digits) {
    return cell(Decimals.significant(value, digits));
  }

  /** Ends a row, which must be as wide as the header. */
  public void endRow() throws IOException {
    if (cellsInRow != width) {
      throw new IllegalStateException(cellsInRow + " cells in a table of " + width + " columns");
    }
    cellsInRow = 0;
    pending.append('\n');
    if (pending.length() >= FLUSH_CHARS) {
      flush();
    }
  }

  private TableWriter cell(String text) {
    if (cellsInRow++ > 0) {
      pending.append(separator);
    }
    pending.append(text);
    return this;
  }

  private void flush() throws IOException {
    out.write(pending.toString().getBytes(UTF_8));
    pending.setLength(0);
  }
}
