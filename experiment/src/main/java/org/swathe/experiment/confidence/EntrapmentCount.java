package org.swathe.experiment.confidence;

import org.swathe.decoys.Entrapment;

/**
 * How many known-false precursors passed a threshold.
 *
 * @param claimed the q-value threshold
 * @param entrapped the shuffled ones
 * @param ratio shuffled entrapment precursors per real one in the library
 * @param nearMisses those that differ from a real one by a residue or a swap
 * @param nearMissRatio those per real one in the library
 */
public record EntrapmentCount(
    double claimed,
    int targets,
    int entrapped,
    double ratio,
    int nearMisses,
    double nearMissRatio) {
  /** Without near misses. */
  public EntrapmentCount(double claimed, int targets, int entrapped, double ratio) {
    this(claimed, targets, entrapped, ratio, 0, 0);
  }

  /** The share of the found peptides' near misses that passed too; NaN if none was searched. */
  public double nearMissShare() {
    return nearMissRatio > 0 ? nearMisses / Math.max(1, nearMissRatio * targets) : Double.NaN;
  }

  /**
   * The share of false precursors among all that passed, E(1 + 1/r) / (T + E) (Wen et al. 2025).
   */
  public double measured() {
    return new Entrapment(targets, entrapped, ratio).estimatedError();
  }

  /** The counts of two runs at one threshold, pooled. */
  public EntrapmentCount plus(EntrapmentCount other) {
    return new EntrapmentCount(
        claimed,
        targets + other.targets,
        entrapped + other.entrapped,
        ratio,
        nearMisses + other.nearMisses,
        nearMissRatio);
  }
}
