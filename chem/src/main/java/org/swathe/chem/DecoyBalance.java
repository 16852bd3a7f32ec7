package org.swathe.chem;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Compares decoys with targets. Decoys that differ in length, charge or last residue match less
 * often than false targets do, and so understate the error.
 */
public final class DecoyBalance {
  /**
   * The share of decoys that may be unlike the targets; in reversed proteomes it is a few percent.
   */
  private static final double MAX_DISTANCE = 0.15;

  private static final int BINS = 32;
  private static final List<String> PROPERTIES = List.of("length", "charge", "last residue");

  /** By property, then targets and decoys, then bin. */
  private final long[][][] counts = new long[PROPERTIES.size()][2][BINS];

  private final long[] totals = new long[2];

  /** Counts one peptide or precursor; the charge is 0 where there is none. */
  public void add(boolean decoy, int length, int charge, char lastResidue) {
    int side = decoy ? 1 : 0;
    totals[side]++;
    counts[0][side][Math.min(length / 2, BINS - 1)]++;
    counts[1][side][Math.max(0, Math.min(charge, BINS - 1))]++;
    // OpenSWATH swaps K and R, which fragment alike.
    counts[2][side][(lastResidue == 'R' ? 'K' : lastResidue == 'I' ? 'L' : lastResidue) % BINS]++;
  }

  /** Whether there are under two thirds as many decoys as targets, beyond what chance explains. */
  public boolean hasTooFewDecoys() {
    return totals[1] + 3 * Math.sqrt((double) totals[0]) < totals[0] * 2.0 / 3;
  }

  /** The first property whose distributions differ by more than chance and the allowance. */
  public Optional<String> difference() {
    return IntStream.range(0, PROPERTIES.size())
        .filter(property -> totals[0] > 0 && totals[1] > 0 && differ(counts[property]))
        .mapToObj(PROPERTIES::get)
        .findFirst();
  }

  /** By total variation distance, less two standard errors for each bin. */
  private boolean differ(long[][] bins) {
    double distance = 0;
    for (int bin = 0; bin < BINS; bin++) {
      double pooled = (bins[0][bin] + bins[1][bin]) / (double) (totals[0] + totals[1]);
      double error = Math.sqrt(pooled * (1 - pooled) * (1.0 / totals[0] + 1.0 / totals[1]));
      double gap = bins[0][bin] / (double) totals[0] - bins[1][bin] / (double) totals[1];
      distance += Math.max(0, Math.abs(gap) - 2 * error) / 2;
    }
    return distance > MAX_DISTANCE;
  }
}
