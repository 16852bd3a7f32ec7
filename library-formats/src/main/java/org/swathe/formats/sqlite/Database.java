package org.swathe.formats.sqlite;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteLimits;
import org.swathe.assays.assembly.PlainFile;
import org.swathe.base.BadInputException;
import org.swathe.formats.table.ValueTable;

/** A user's SQLite file, opened so that nothing in or beside it can change. */
final class Database {
  /** A cell holds at most one spectrum. */
  private static final int MAX_CELL_BYTES = 16 << 20;

  private static final Pattern TABLES_READ =
      Pattern.compile(
          "(?i)precursor|transition|peptide|proteins?|gene|\\w+_mapping"
              + "|refspectra\\w*|entries|peptidetoprotein");

  private final Path file;
  private final Connection connection;

  private Database(Path file, Connection connection) {
    this.file = file;
    this.connection = connection;
  }

  static void read(Path file, Consumer<Database> reader) {
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    PlainFile.read(
        file,
        plain -> {
          try (Connection connection =
              config.createConnection("jdbc:sqlite:" + plain.toUri() + "?immutable=1")) {
            connection
                .unwrap(SQLiteConnection.class)
                .setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, MAX_CELL_BYTES);
            Database database = new Database(file, connection);
            database.refuseViews();
            reader.accept(database);
          } catch (SQLException e) {
            throw damaged(file, e);
          }
        });
  }

  /** A view in a table's place could compute without end. */
  private void refuseViews() {
    try (ValueTable views = query("SELECT name FROM sqlite_master WHERE type = 'view'")) {
      while (views.next()) {
        if (TABLES_READ.matcher(views.text(0)).matches()) {
          throw new BadInputException(
              file, views.text(0) + " is a view, not a table", "Export the library again");
        }
      }
    }
  }

  /** The names are ours, never the user's. */
  boolean has(String table, String column) {
    String columns = "pragma_table_info('" + table + "')";
    return count(columns + " WHERE lower(name) = lower('" + column + "')") > 0;
  }

  /** The qualified column, or NULL if this version of the format lacks it. */
  String optional(String table, String column) {
    return has(table, column) ? table + "." + column : "NULL";
  }

  int count(String rows) {
    try (ValueTable result = query("SELECT count(*) FROM " + rows)) {
      return result.next() ? result.integer(0) : 0;
    }
  }

  ValueTable query(String sql) {
    try {
      Statement statement = connection.createStatement();
      statement.closeOnCompletion();
      ResultSet result = statement.executeQuery(sql);
      List<String> header = new ArrayList<>();
      for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
        header.add(result.getMetaData().getColumnLabel(column));
      }
      return new Rows(file, header, result);
    } catch (SQLException e) {
      throw damaged(file, e);
    }
  }

  private static BadInputException damaged(Path file, SQLException e) {
    String detail = String.valueOf(e.getMessage()).replaceAll("\\p{Cntrl}", " ");
    return new BadInputException(
        file,
        "the database is damaged or incomplete: "
            + detail.substring(0, Math.min(detail.length(), 200)),
        "Copy or export it again");
  }

  private static final class Rows extends ValueTable {
    private final ResultSet result;

    Rows(Path file, List<String> header, ResultSet result) {
      super(file, header);
      this.result = result;
    }

    @Override
    protected boolean fetch() {
      try {
        boolean found = result.next();
        for (int column = 0; found && column < header().size(); column++) {
          set(column, result.getObject(column + 1));
        }
        return found;
      } catch (SQLException e) {
        throw damaged(file(), e);
      }
    }

    @Override
    public void close() {
      try {
        result.close();
      } catch (SQLException e) {
        throw damaged(file(), e);
      }
    }
  }
}
