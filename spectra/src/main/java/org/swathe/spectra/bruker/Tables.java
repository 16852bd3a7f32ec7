package org.swathe.spectra.bruker;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.sqlite.SQLiteConfig;
import org.swathe.base.BadInputException;

/**
 * Reads whole tables of an SQLite file. The file is opened as immutable, because SQLite otherwise
 * takes locks and may leave files beside it.
 */
final class Tables implements AutoCloseable {
  private final Path file;
  private final String conversion;
  private final Connection connection;
  private final Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  /** The current row. Its columns are found by name, in any letter case. */
  final class Row {
    private final String table;
    private final ResultSet results;
    private final Map<String, Integer> columns = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private Row(String table, ResultSet results) throws SQLException {
      this.table = table;
      this.results = results;
      for (int i = 1; i <= results.getMetaData().getColumnCount(); i++) {
        columns.put(results.getMetaData().getColumnName(i), i);
      }
    }

    /** NaN if there is no such column, or no number in it. */
    double optional(String column) {
      return value(column) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    double number(String column) {
      double number = optional(column);
      if (!Double.isFinite(number)) {
        throw damaged("table " + table, "a row has no number under " + column);
      }
      return number;
    }

    /** A whole number from 0 to the limit. */
    long count(String column, long limit) {
      double number = number(column);
      if (number < 0 || number > limit || number != Math.rint(number)) {
        throw damaged("table " + table, column + " is " + value(column) + ", not 0 to " + limit);
      }
      return (long) number;
    }

    long id(String column) {
      return (long) number(column);
    }

    /** Empty if there is none. */
    String text(String column) {
      return value(column).toString();
    }

    private Object value(String column) {
      Integer place = columns.get(column);
      try {
        Object value = place == null ? null : results.getObject(place);
        return value == null ? "" : value;
      } catch (SQLException e) {
        throw unreadable(e);
      }
    }
  }

  /** The conversion is the remedy for what this reader does not understand. */
  Tables(Path file, String conversion) {
    this.file = file;
    this.conversion = conversion;
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    try {
      connection =
          config.createConnection("jdbc:sqlite:" + file.toAbsolutePath().toUri() + "?immutable=1");
    } catch (SQLException e) {
      throw unreadable(e);
    }
  }

  /** A view is not a table: it could run for ever. */
  boolean has(String table) {
    if (names.isEmpty()) {
      select(
          "sqlite_master",
          row -> names.add(row.text("type").equals("table") ? row.text("name") : ""));
    }
    return names.contains(table);
  }

  void forEach(String table, Consumer<Row> consumer) {
    if (!has(table)) {
      throw damaged("table " + table, "it is missing");
    }
    select(table, consumer);
  }

  BadInputException damaged(String place, String cause) {
    return new BadInputException(
        file, place, cause, "Copy the run again. If that does not help: " + conversion);
  }

  BadInputException unsupported(String place, String cause) {
    return new BadInputException(file, place, cause, conversion);
  }

  @Override
  public void close() {
    try {
      connection.close();
    } catch (SQLException e) {
      throw unreadable(e);
    }
  }

  private void select(String table, Consumer<Row> consumer) {
    try (Statement statement = connection.createStatement();
        ResultSet results = statement.executeQuery("SELECT * FROM " + table)) {
      for (Row row = new Row(table, results); results.next(); ) {
        consumer.accept(row);
      }
    } catch (SQLException e) {
      throw unreadable(e);
    }
  }

  private BadInputException unreadable(SQLException e) {
    return new BadInputException(
        file,
        "it is damaged, cut short or still being acquired (" + e.getMessage() + ")",
        "Copy the run again. If that does not help: " + conversion);
  }
}
