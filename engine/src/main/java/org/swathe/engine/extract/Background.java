package org.swathe.engine.extract;

import org.swathe.engine.extract.PeakIndex.Block;

/** How crowded a scan series is, by m/z and by time. */
final class Background {
  /** Densities rest on about this many peaks, so that a peptide's own barely count. */
  private static final int PEAKS_PER_ESTIMATE = 30;

  private final int[] peaksBelowBin;
  private final float[] crowding;

  private final int reach;

  Background(Block[] blocks, int bins, float[][] mzByScan) {
    peaksBelowBin = new int[bins + 1];
    for (Block block : blocks) {
      add(block.starts(), peaksBelowBin);
    }
    float total = Math.max(1, peaksBelowBin[bins]);
    reach = (int) Math.min(bins, PEAKS_PER_ESTIMATE / 2f * bins / total);
    crowding = new float[mzByScan.length];
    int last = crowding.length - 1;
    for (int scan = 0; scan <= last; scan++) {
      // A peak spans its neighbours too, and one scan's count is noisy.
      int around =
          mzByScan[Math.max(0, scan - 1)].length + mzByScan[Math.min(last, scan + 1)].length;
      crowding[scan] = (2 * mzByScan[scan].length + around) / 4f / total;
    }
  }

  /** How many bins to each side a density must span. */
  int reach() {
    return reach;
  }

  /** The series' m/z distribution, scaled to the number of peaks around this scan. */
  float peaksPerScan(int fromBin, int toBin, int scan) {
    return (peaksBelowBin[toBin] - peaksBelowBin[fromBin] + 1) * crowding[scan];
  }

  private static void add(int[] counts, int[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += counts[i];
    }
  }
}
