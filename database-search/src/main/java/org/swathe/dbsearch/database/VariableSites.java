package org.swathe.dbsearch.database;

/**
 * A peptide's variable modifications packed into a long, because a database holds millions. Each
 * takes 16 bits: its rule counted from one, and its position counted from the N-terminus.
 */
public final class VariableSites {
  static final long NONE = 0;
  public static final int CAPACITY = 4;
  public static final int MAX_RULES = 255;

  private VariableSites() {}

  static long with(long sites, int rule, int position) {
    return sites << 16 | (long) (rule + 1) << 8 | (position + 1);
  }

  static int count(long sites) {
    return (Long.SIZE + 15 - Long.numberOfLeadingZeros(sites)) / 16;
  }

  static int rule(long sites, int index) {
    return ((int) (sites >>> (16 * index + 8)) & 0xff) - 1;
  }

  static int position(long sites, int index) {
    return ((int) (sites >>> (16 * index)) & 0xff) - 1;
  }
}
