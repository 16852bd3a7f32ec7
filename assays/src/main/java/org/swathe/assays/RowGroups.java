package org.swathe.assays;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/** Rows in numbered groups. It holds no keys, which for millions of rows would fill the heap. */
public final class RowGroups {
  private final int[] groupOf;
  private final int[] starts;
  private final int[] members;

  /** Every group's number is below {@code count}. */
  public RowGroups(int[] groupOf, int count) {
    this.groupOf = groupOf;
    starts = new int[count + 1];
    for (int group : groupOf) {
      starts[group]++;
    }
    for (int group = 0; group < count; group++) {
      starts[group + 1] += starts[group];
    }
    members = new int[groupOf.length];
    for (int row = groupOf.length - 1; row >= 0; row--) {
      members[--starts[groupOf[row]]] = row;
    }
  }

  /** Rows of equal keys form a group. Groups are numbered as they first appear. */
  public static RowGroups by(int rows, IntFunction<Object> keyOf) {
    return by(
        rows, row -> keyOf.apply(row).hashCode(), (a, b) -> keyOf.apply(a).equals(keyOf.apply(b)));
  }

  interface Sameness {
    boolean test(int row, int other);
  }

  static RowGroups by(int rows, IntUnaryOperator hashOf, Sameness same) {
    int shift = Integer.numberOfLeadingZeros(rows + rows / 2 + 1);
    // Open addressing: a group's first row plus one.
    int[] slots = new int[1 << (Integer.SIZE - shift)];
    int[] hashes = new int[rows];
    Arrays.setAll(hashes, hashOf);
    int[] groupOf = new int[rows];
    int count = 0;
    for (int row = 0; row < rows; row++) {
      int at = (hashes[row] * 0x9E3779B9) >>> shift;
      while (slots[at] != 0
          && !(hashes[slots[at] - 1] == hashes[row] && same.test(row, slots[at] - 1))) {
        at = (at + 1) & (slots.length - 1);
      }
      if (slots[at] == 0) {
        slots[at] = row + 1;
        groupOf[row] = count++;
      } else {
        groupOf[row] = groupOf[slots[at] - 1];
      }
    }
    return new RowGroups(groupOf, count);
  }

  public int count() {
    return starts.length - 1;
  }

  public int of(int row) {
    return groupOf[row];
  }

  public int first(int group) {
    return members[starts[group]];
  }

  public int last(int group) {
    return members[starts[group + 1] - 1];
  }

  /** In rising order. */
  public int[] members(int group) {
    return Arrays.copyOfRange(members, starts[group], starts[group + 1]);
  }
}
