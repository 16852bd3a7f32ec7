package org.swathe.experiment.confidence;

import org.swathe.decoys.Entrapment;

/**
 * How many known-false precursors passed a threshold.
 *
 * @param claimed the q-value threshold
 * @param ratio entrapment precursors per real one in the library
 */
public record EntrapmentCount(double claimed, int targets, int entrapped, double ratio) {
  /**
   * The share of false precursors among all that passed, E(1 + 1/r) / (T + E) (Wen et al. 2025).
   */
  public double measured() {
    return new Entrapment(targets, entrapped, ratio).estimatedError();
  }

  /** The counts of two runs at one threshold, pooled. */
  public EntrapmentCount plus(EntrapmentCount other) {
    return new EntrapmentCount(
        claimed, targets + other.targets, entrapped + other.entrapped, ratio);
  }
}
