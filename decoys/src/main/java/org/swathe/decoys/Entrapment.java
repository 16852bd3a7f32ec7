package org.swathe.decoys;

/**
 * What a search reported of the entrapment peptides that were hidden among its targets.
 *
 * @param targets reported precursors of the real library
 * @param entrapped reported precursors that were added
 * @param ratio added precursors for each real one
 */
public record Entrapment(long targets, long entrapped, double ratio) {
  /**
   * The combined estimate of Wen et al. 2025, E(1 + 1/r) / (T + E). On average it is an upper bound
   * of the false share among everything reported.
   */
  public double estimatedError() {
    return entrapped == 0 ? 0 : entrapped * (1 + 1 / ratio) / (targets + entrapped);
  }
}
