package org.swathe.engine.extract;

import org.swathe.engine.extract.PeakIndex.Block;

/** How crowded a scan series is, by m/z and by time. */
final class Background {
  /** Densities rest on about this many peaks, so that a peptide's own barely count. */
  private static final int PEAKS_PER_ESTIMATE = 30;

  private final int[] peaksBelowBin;
  private final float[] crowding;

  private final int reach;

  Background(Block[] blocks, int bins, int scans) {
    peaksBelowBin = new int[bins + 1];
    for (Block block : blocks) {
      add(block.starts(), peaksBelowBin);
    }
    float total = Math.max(1, peaksBelowBin[bins]);
    reach = (int) Math.min(bins, PEAKS_PER_ESTIMATE / 2f * bins / total);
    crowding = new float[blocks.length];

    for (int b = 0; b < blocks.length; b++) {
      int blockScans = Math.min(PeakIndex.BLOCK_MASK + 1, scans - (b << PeakIndex.BLOCK_BITS));
      crowding[b] = blocks[b].starts()[bins] / total / blockScans;
    }
  }

  /** How many bins to each side a density must span. */
  int reach() {
    return reach;
  }

  /** The series' m/z distribution, scaled to the number of peaks in this block. */
  float peaksPerScan(int fromBin, int toBin, int block) {
    return (peaksBelowBin[toBin] - peaksBelowBin[fromBin] + 1) * crowding[block];
  }

  private static void add(int[] counts, int[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += counts[i];
    }
  }
}
