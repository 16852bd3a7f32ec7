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

  private record Group(boolean decoy, int family, List<Row> rows) {}

  private final Map<Key, Group> groups = new LinkedHashMap<>();
  private final Map<String, Integer> families = new HashMap<>();
  private int rows;

  /** Adds the next row; false if its group was met with the other label. */
  boolean add(String run, String id, boolean decoy, float[] values) {
    Group group =
        groups.computeIfAbsent(
            new Key(run, id), key -> new Group(decoy, familyOf(id), new ArrayList<>()));
    group.rows().add(new Row(rows++, values));
    return group.decoy() == decoy;
  }

  private int familyOf(String id) {
    return families.computeIfAbsent(AFFIXES.matcher(id).replaceAll(""), key -> families.size());
  }

  /** The first name is that of the start score. */
  FeatureFile toFile(Path file, List<String> names) {
    long decoys = groups.values().stream().filter(Group::decoy).count();
    long targets = groups.size() - decoys;
    if (decoys == 0 || targets == 0) {
      throw new BadInputException(
          file,
          "the table has " + targets + " target and " + decoys + " decoy groups",
          "Give a table with both, with decoys marked by 1 in the column decoy");
    }
    float[] values = new float[Math.multiplyExact(rows, names.size())];
    int[] tableRow = new int[rows];
    int[] start = new int[groups.size() + 1];
    boolean[] decoy = new boolean[groups.size()];
    int[] family = new int[groups.size()];
    int index = 0;
    int next = 0;
    for (Group group : groups.values()) {
      for (Row row : group.rows()) {
        System.arraycopy(row.values(), 0, values, next * names.size(), names.size());
        tableRow[row.inFile()] = next++;
      }
      decoy[index] = group.decoy();
      family[index] = group.family();
      start[++index] = next;
    }
    return new FeatureFile(
        file,
        new ScoreTable(names, values, start, decoy, family, 0, (double) decoys / targets),
        tableRow);
  }
}
