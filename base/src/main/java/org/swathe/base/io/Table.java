package org.swathe.base.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.swathe.base.BadInputException;

/**
 * A cursor over rows with named columns. Names match whatever their case, spaces and punctuation.
 * Every cell of the column {@link #ABSENT} is missing, so optional columns need no special code.
 */
public interface Table extends AutoCloseable {
  int ABSENT = -1;

  Path file();

  /** The column names as the file spells them. */
  List<String> header();

  /** Moves to the next row; false after the last. */
  boolean next();

  /** Where the current row is, such as {@code line 12}. */
  String place();

  /** The cell without surrounding space; empty if there is none. */
  String text(int column);

  /** The cell's finite number, or {@code missing} for an empty cell, NA or NaN. */
  double number(int column, double missing);

  /** Tells, when asked once a row, whether any of these cells differs from the row before. */
  BooleanSupplier changeOf(int... columns);

  @Override
  void close();

  /** The column of the first of these names that the table has, or {@link #ABSENT}. */
  default int find(String... names) {
    List<String> keys = header().stream().map(Table::key).toList();
    for (String name : names) {
      int column = header().contains(name) ? header().indexOf(name) : keys.indexOf(key(name));
      if (column >= 0) {
        return column;
      }
    }
    return ABSENT;
  }

  /** As {@link #find}, but a table without the column is bad input. */
  default int require(String... names) {
    int column = find(names);
    if (column == ABSENT) {
      throw new BadInputException(
          file(),
          "the column " + names[0] + " is missing",
          header().size() == 1
              ? "Separate the columns by tabs, commas or semicolons, under a header"
              : "Add a column named " + String.join(" or ", names));
    }
    return column;
  }

  /** The number in a cell that must have one. */
  default double number(int column) {
    double value = number(column, Double.NaN);
    if (Double.isNaN(value)) {
      throw error(column, "the cell holds no number", "Fill it in or remove the row");
    }
    return value;
  }

  /** The whole number in a cell that must have one. */
  default int integer(int column) {
    return integer(column, (int) number(column));
  }

  default int integer(int column, int missing) {
    double value = number(column, missing);
    if (value != (int) value) {
      throw error(column, quote(text(column)) + " is not a whole number", "Correct the cell");
    }
    return (int) value;
  }

  /** Reads 1 and 0, true and false, yes and no. */
  default boolean flag(int column, boolean missing) {
    return switch (text(column).toLowerCase(Locale.ROOT)) {
      case "1", "1.0", "1,0", "true", "t", "yes", "y", "wahr", "vrai" -> true;
      case "0", "0.0", "0,0", "false", "f", "no", "n", "falsch", "faux" -> false;
      case "", "na", "nan", "n/a", "#n/a" -> missing;
      default ->
          throw error(column, quote(text(column)) + " is neither true nor false", "Write 1 or 0");
    };
  }

  /** An error at a cell of the current row. */
  default BadInputException error(int column, String cause, String remedy) {
    String name = column == ABSENT ? "" : ", column " + header().get(column);
    return new BadInputException(file(), place() + name, cause, remedy);
  }

  /** A user's text as a message shows it: in quotes, short and on one line. */
  static String quote(String text) {
    String shown = text.length() > 60 ? text.substring(0, 60) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cntrl}", "?") + "'";
  }

  /** What is left of a column name without case, spaces and punctuation. */
  static String key(String name) {
    StringBuilder key = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      if (Character.isLetterOrDigit(name.charAt(i))) {
        key.append(Character.toLowerCase(name.charAt(i)));
      }
    }
    return key.toString();
  }
}
