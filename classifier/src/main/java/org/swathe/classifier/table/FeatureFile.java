package org.swathe.classifier.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.swathe.base.BadInputException;
import org.swathe.base.io.Table;
import org.swathe.base.io.TableReader;
import org.swathe.classifier.ScoreTable;

/**
 * A score table of PyProphet or mProphet. The rows of a group need not be adjacent in the file.
 *
 * @param tableRow for each row of the file, its row in the table
 */
public record FeatureFile(Path file, ScoreTable table, int[] tableRow) {
  private static final String[] GROUP_COLUMNS = {
    "group_id", "transition_group_id", "transition_group_record"
  };

  /** Reads the columns named {@code var_*} and {@code main_*}; the latter is the main score. */
  public static FeatureFile read(Path file) {
    try (Table rows = open(file)) {
      int id = rows.require(GROUP_COLUMNS);
      int decoy = rows.require("decoy");
      int run = rows.find("run_id", "filename");
      int[] columns = scoreColumns(rows);
      GroupedRows grouped = new GroupedRows();
      while (rows.next()) {
        requireCell(rows, id);
        requireCell(rows, decoy);
        if (!grouped.add(
            rows.text(run), rows.text(id), rows.flag(decoy, false), values(rows, columns))) {
          throw rows.error(
              decoy,
              "the group " + Table.quote(rows.text(id)) + " has both target and decoy rows",
              "Give decoys group identifiers of their own");
        }
      }
      return grouped.toFile(file, Arrays.stream(columns).mapToObj(rows.header()::get).toList());
    }
  }

  static Table open(Path file) {
    return TableReader.open(file, GROUP_COLUMNS);
  }

  /** The main score, then the others. */
  private static int[] scoreColumns(Table rows) {
    int[] main = named(rows, "main_");
    if (main.length != 1) {
      throw new BadInputException(
          rows.file(),
          main.length + " columns have a name that begins with main_, and exactly one must",
          "Name the score to start from, higher for better peaks, main_var_*, and the others var_*");
    }
    return IntStream.concat(Arrays.stream(main), Arrays.stream(named(rows, "var_"))).toArray();
  }

  private static int[] named(Table rows, String prefix) {
    return IntStream.range(0, rows.header().size())
        .filter(column -> rows.header().get(column).toLowerCase(Locale.ROOT).startsWith(prefix))
        .toArray();
  }

  private static void requireCell(Table rows, int column) {
    if (rows.text(column).isEmpty() || rows.text(column).equals("NA")) {
      throw rows.error(column, "the cell is empty", "Fill it in or remove the row");
    }
  }

  private static float[] values(Table rows, int[] columns) {
    float[] values = new float[columns.length];
    for (int i = 0; i < columns.length; i++) {
      values[i] = (float) rows.number(columns[i], Double.NaN);
    }
    return values;
  }
}
