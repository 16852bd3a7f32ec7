package org.swathe.classifier;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Some of a table's groups, by their numbers. */
record Groups(ScoreTable table, int[] members) {
  static Groups all(ScoreTable table) {
    int[] members = new int[table.groups()];
    Arrays.setAll(members, group -> group);
    return new Groups(table, members);
  }

  Groups where(IntPredicate wanted) {
    int[] kept = new int[members.length];
    int count = 0;
    for (int group : members) {
      if (wanted.test(group)) {
        kept[count++] = group;
      }
    }
    return new Groups(table, Arrays.copyOf(kept, count));
  }

  /** The rows of each member in turn. */
  int[] rows() {
    int[] start = table.groupStart();
    int count = 0;
    for (int group : members) {
      count += start[group + 1] - start[group];
    }
    int[] rows = new int[count];
    count = 0;
    for (int group : members) {
      for (int row = start[group]; row < start[group + 1]; row++) {
        rows[count++] = row;
      }
    }
    return rows;
  }

  /** Each member's best row, given scores in the order of {@link #rows}. */
  TopRanked topRanked(float[] scores) {
    int[] rows = new int[members.length];
    double[] best = new double[members.length];
    boolean[] decoy = new boolean[members.length];
    int[] start = table.groupStart();
    int position = 0;
    for (int i = 0; i < members.length; i++) {
      decoy[i] = table.decoy()[members[i]];
      best[i] = Double.NEGATIVE_INFINITY;
      for (int row = start[members[i]]; row < start[members[i] + 1]; row++, position++) {
        if (scores[position] > best[i]) {
          best[i] = scores[position];
          rows[i] = row;
        }
      }
    }
    return new TopRanked(rows, best, decoy, table.decoysPerTarget());
  }
}
