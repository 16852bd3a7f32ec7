package org.swathe.classifier;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;

/**
 * The subscores of candidate peaks. A group is one precursor: its candidates are adjacent rows, and
 * at most one of them is right. The arrays are shared, not copied.
 *
 * @param names one for each column
 * @param values row after row; NaN stands for a missing value
 * @param groupStart each group's first row, then the number of rows; no group is empty
 * @param decoy for each group
 * @param family for each group; groups of one family are never split between training and scoring
 * @param startColumn a score, higher for better peaks, from which learning starts
 * @param decoysPerTarget how many decoys were searched for each target
 */
public record ScoreTable(
    List<String> names,
    float[] values,
    int[] groupStart,
    boolean[] decoy,
    int[] family,
    int startColumn,
    double decoysPerTarget) {

  public ScoreTable {
    names = List.copyOf(names);
    if (groupStart.length != decoy.length + 1
        || family.length != decoy.length
        || values.length < (long) groupStart[decoy.length] * names.size()
        || startColumn < 0
        || startColumn >= names.size()
        || !(decoysPerTarget > 0)) {
      throw new IllegalArgumentException("The parts of the score table do not fit together");
    }
    for (int group = 0; group < decoy.length; group++) {
      if (groupStart[group + 1] <= groupStart[group]) {
        throw new IllegalArgumentException("Group " + group + " has no rows");
      }
    }
  }

  /** Fills a table group by group. */
  public static final class Builder {
    private final List<String> names;
    private final FloatBuffer values;
    private final int[] groupStart;
    private final boolean[] decoy;
    private final int[] family;
    private int groups;

    public Builder(List<String> names, int rows) {
      this.names = names;
      values = FloatBuffer.allocate(Math.multiplyExact(rows, names.size()));
      groupStart = new int[rows + 1];
      decoy = new boolean[rows];
      family = new int[rows];
    }

    /** Begins a group; its rows follow. */
    public void group(boolean isDecoy, int itsFamily) {
      decoy[groups] = isDecoy;
      family[groups++] = itsFamily;
      groupStart[groups] = groupStart[groups - 1];
    }

    /** Adds a row, and returns its number. */
    public int row(float[] subscores) {
      values.put(subscores, 0, names.size());
      return groupStart[groups]++;
    }

    public ScoreTable build(int startColumn, double decoysPerTarget) {
      return new ScoreTable(
          names,
          values.array(),
          Arrays.copyOf(groupStart, groups + 1),
          Arrays.copyOf(decoy, groups),
          Arrays.copyOf(family, groups),
          startColumn,
          decoysPerTarget);
    }
  }

  /** The number of subscores. */
  public int columns() {
    return names.size();
  }

  /** The number of candidate peaks. */
  public int rows() {
    return groupStart[groups()];
  }

  /** The number of precursors. */
  public int groups() {
    return decoy.length;
  }

  /** The row of a group with the highest of the given scores; the first, if they tie. */
  public int bestRow(int group, float[] rowScores) {
    int best = groupStart[group];
    for (int row = best + 1; row < groupStart[group + 1]; row++) {
      if (rowScores[row] > rowScores[best]) {
        best = row;
      }
    }
    return best;
  }

  /** Each group's highest score. */
  public double[] bestScores(float[] rowScores) {
    double[] best = new double[groups()];
    Arrays.setAll(best, group -> rowScores[bestRow(group, rowScores)]);
    return best;
  }
}
