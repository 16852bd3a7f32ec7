package org.swathe.classifier.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.swathe.base.BadInputException;
import org.swathe.classifier.ScoreTable;

/** Collects the rows of a file by group. */
final class GroupedRows {
  /** What OpenSWATH adds to a precursor's identifier for its decoy, and for the run. */
  private static final Pattern AFFIXES = Pattern.compile("(?i)^decoy_|_run\\d+$");

  private record Key(String run, String id) {}

  private record Row(int inFile, float[] values) {}

  private record PrecursorRows(boolean decoy, int family, List<Row> rows) {}

  private final Map<Key, PrecursorRows> groups = new LinkedHashMap<>();
  private final Map<String, Integer> families = new HashMap<>();
  private int rows;

  /** Adds the next row; false if its group was met with the other label. */
  boolean add(String run, String id, boolean decoy, float[] values) {
    PrecursorRows group =
        groups.computeIfAbsent(
            new Key(run, id), key -> new PrecursorRows(decoy, familyOf(id), new ArrayList<>()));
    group.rows().add(new Row(rows++, values));
    return group.decoy() == decoy;
  }

  private int familyOf(String id) {
    return families.computeIfAbsent(AFFIXES.matcher(id).replaceAll(""), key -> families.size());
  }

  /** The first name is that of the main score. */
  FeatureFile toFile(Path file, List<String> names) {
    long decoys = groups.values().stream().filter(PrecursorRows::decoy).count();
    long targets = groups.size() - decoys;
    if (decoys == 0 || targets == 0) {
      throw new BadInputException(
          file,
          "the table has " + targets + " target and " + decoys + " decoy groups",
          "Give a table with both, with decoys marked by 1 in the column decoy");
    }
    ScoreTable.Builder table = new ScoreTable.Builder(names, rows);
    int[] tableRow = new int[rows];
    for (PrecursorRows group : groups.values()) {
      table.group(group.decoy(), group.family());
      group.rows().forEach(row -> tableRow[row.inFile()] = table.row(row.values()));
    }
    return new FeatureFile(file, table.build(0, (double) decoys / targets), tableRow);
  }
}
