package org.swathe.prediction.network;

import java.util.Arrays;

/**
 * What a network is told of each position of a sequence. A local feature belongs to one position. A
 * carried one also holds at every later position, so that it describes a prefix, or at the first
 * position the whole sequence, for the price of one addition.
 */
public final class Input {
  private final Terms local = new Terms();
  private final Terms carried = new Terms();
  private int[] localStarts = new int[64];
  private int[] carriedStarts = new int[64];
  private int positions;

  public void clear() {
    local.clear();
    carried.clear();
    positions = 0;
  }

  /** Ends a position: it has the features that were added since the last one ended. */
  public void endPosition() {
    if (++positions == localStarts.length) {
      localStarts = Arrays.copyOf(localStarts, 2 * positions);
      carriedStarts = Arrays.copyOf(carriedStarts, 2 * positions);
    }
    localStarts[positions] = local.size();
    carriedStarts[positions] = carried.size();
  }

  public int positions() {
    return positions;
  }

  public Terms local() {
    return local;
  }

  public Terms carried() {
    return carried;
  }

  public int localStart(int position) {
    return localStarts[position];
  }

  public int carriedStart(int position) {
    return carriedStarts[position];
  }
}
