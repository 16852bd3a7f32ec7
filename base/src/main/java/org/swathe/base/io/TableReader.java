package org.swathe.base.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A text table as people save it: tabs, commas or semicolons, quotes, decimal commas, title rows
 * and empty rows. It works on bytes, because libraries have millions of rows and CSV libraries make
 * a string of every cell.
 */
public final class TableReader implements Table {
  private static final Set<String> MISSING = Set.of("", "na", "nan", "n/a", "#n/a", "null", "none");

  /** Each further line of a quoted cell splits the row anew, so an unclosed quote must end soon. */
  private static final int MAX_LINES_IN_ROW = 100;

  private final Path file;
  private final TextFile text;
  private final char separator;
  private final Cells cells;
  private final List<String> header;
  private final DecimalParser decimals = new DecimalParser();

  private TableReader(Path file, TextFile text, TableLayout layout) {
    this.file = file;
    this.text = text;
    separator = layout.separator();
    cells = new Cells(text, separator);
    boolean more = true;
    while (more && text.lineNumber() < layout.headerLine()) {
      more = text.next();
    }
    cells.split();
    header = IntStream.range(0, cells.count()).mapToObj(cells::text).toList();
  }

  private TableReader(TableReader whole, TextFile lines) {
    file = whole.file;
    separator = whole.separator;
    header = whole.header;
    text = lines;
    cells = new Cells(lines, separator);
  }

  /**
   * Opens a table before its first row.
   *
   * @param knownColumns names that the header may hold, by which it is told from a title
   */
  public static TableReader open(Path file, String... knownColumns) {
    TableLayout layout = TableLayout.sniff(file, knownColumns);
    return new TableReader(file, TextFile.open(file), layout);
  }

  /** The following lines, about so many bytes of them, as a table; null after the last. */
  @Nullable TableReader nextPart(int bytes) {
    TextFile lines = text.nextLines(bytes);
    return lines == null ? null : new TableReader(this, lines);
  }

  DecimalParser decimals() {
    return decimals;
  }

  @Override
  public Path file() {
    return file;
  }

  @Override
  public List<String> header() {
    return header;
  }

  @Override
  public boolean next() {
    while (text.next()) {
      for (int lines = 1; !cells.split(); lines++) {
        if (lines == MAX_LINES_IN_ROW || !text.extend()) {
          long opened = text.lineNumber() - lines + 1;
          throw text.error("a quote in line " + opened + " is never closed", "Close or remove it");
        }
      }
      if (!cells.areEmptyFrom(header.size())) {
        throw text.error(
            "the row has " + cells.count() + " cells but the header has " + header.size(),
            "Put quotes around cells that hold the separator");
      }
      if (!cells.areEmptyFrom(0)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String place() {
    return "line " + text.lineNumber();
  }

  @Override
  public String text(int column) {
    return cells.text(column);
  }

  @Override
  public double number(int column, double missing) {
    if (cells.isEmpty(column)) {
      return missing;
    }
    double value = decimals.parse(cells.bytes(), cells.start(column), cells.end(column));
    if (Double.isNaN(value)) {
      value = unusualNumber(column, missing);
    }
    if (decimals.sawBothMarks()) {
      throw error(
          column,
          Table.quote(text(column)) + " is ambiguous, as the table has both 1.5 and 1,5",
          "Use one decimal mark and no thousands separator");
    }
    return value;
  }

  private double unusualNumber(int column, double missing) {
    if (MISSING.contains(text(column).toLowerCase(Locale.ROOT))) {
      return missing;
    }
    double value = decimals.parseFormatted(text(column));
    if (Double.isNaN(value)) {
      throw error(column, Table.quote(text(column)) + " is not a number", "Correct the cell");
    }
    return value;
  }

  @Override
  public BooleanSupplier changeOf(int... columns) {
    int[] watched = Arrays.stream(columns).filter(column -> column != ABSENT).toArray();
    byte[][] before = new byte[watched.length][];
    return () -> {
      boolean changed = false;
      for (int i = 0; i < watched.length; i++) {
        int from = cells.start(watched[i]);
        int to = cells.end(watched[i]);
        if (before[i] == null
            || !Arrays.equals(before[i], 0, before[i].length, cells.bytes(), from, to)) {
          before[i] = Arrays.copyOfRange(cells.bytes(), from, to);
          changed = true;
        }
      }
      return changed;
    };
  }

  @Override
  public void close() {
    text.close();
  }
}
