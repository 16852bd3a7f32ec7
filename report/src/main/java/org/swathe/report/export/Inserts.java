package org.swathe.report.export;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Collections;

/** Adds rows to SQLite tables. SQLite stores NaN as NULL. */
final class Inserts {
  private Inserts() {}

  /** {@code table} is our own name, perhaps with a list of columns. */
  static PreparedStatement insertInto(Connection connection, String table, int columns)
      throws SQLException {
    String places = String.join(",", Collections.nCopies(columns, "?"));
    return connection.prepareStatement("INSERT INTO " + table + " VALUES(" + places + ")");
  }

  static void insert(PreparedStatement insert, Object... values) throws SQLException {
    for (int i = 0; i < values.length; i++) {
      insert.setObject(i + 1, values[i]);
    }
    insert.executeUpdate();
  }
}
