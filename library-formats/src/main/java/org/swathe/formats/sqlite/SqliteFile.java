package org.swathe.formats.sqlite;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.sqlite.SQLiteConfig;
import org.swathe.base.io.OutputFile;

/** Writes a SQLite file, whole or not at all. */
public final class SqliteFile {
  private SqliteFile() {}

  /** Adds rows, or further tables. */
  public interface Content {
    void addTo(Connection connection) throws SQLException;
  }

  public static void write(Path file, String schema, Content content) {
    // The file is renamed into place only when complete, so it needs no journal.
    SQLiteConfig config = new SQLiteConfig();
    config.setJournalMode(SQLiteConfig.JournalMode.OFF);
    config.setGetGeneratedKeys(false);
    OutputFile.path(
        file,
        partial -> {
          try (Connection connection = config.createConnection("jdbc:sqlite:" + partial.toUri())) {
            connection.setAutoCommit(false);
            execute(connection, schema);
            content.addTo(connection);
            connection.commit();
          } catch (SQLException e) {
            throw new IOException(e.getMessage(), e);
          }
        });
  }

  public static void execute(Connection connection, String statements) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.executeUpdate(statements);
    }
  }
}
