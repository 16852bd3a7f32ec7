package org.swathe.engine.extract;

import java.util.Arrays;
import org.swathe.engine.extract.PeakIndex.Block;

/** How crowded a scan series is, by m/z and by time, and how weak its weakest peaks are. */
final class Background {
  /** Densities rest on about this many peaks, so that a peptide's own barely count. */
  private static final int PEAKS_PER_ESTIMATE = 30;

  private static final int FLOOR_SAMPLE = 200;

  private final int[] peaksBelowBin;
  private final float[] crowding;
  private final float[] floor;
  private final int reach;

  Background(Block[] blocks, int bins, int scans) {
    peaksBelowBin = new int[bins + 1];
    for (Block block : blocks) {
      add(block.starts(), peaksBelowBin);
    }
    float total = Math.max(1, peaksBelowBin[bins]);
    reach = (int) Math.min(bins, PEAKS_PER_ESTIMATE / 2f * bins / total);
    crowding = new float[blocks.length];
    floor = new float[blocks.length];
    for (int b = 0; b < blocks.length; b++) {
      int blockScans = Math.min(PeakIndex.BLOCK_MASK + 1, scans - (b << PeakIndex.BLOCK_BITS));
      crowding[b] = blocks[b].peaks().length / total / blockScans;
      floor[b] = lowIntensity(blocks[b].peaks());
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

  float floor(int block) {
    return floor[block];
  }

  private static void add(int[] counts, int[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += counts[i];
    }
  }

  /** The 10th percentile: the minimum would follow single artefacts. */
  private static float lowIntensity(long[] peaks) {
    if (peaks.length == 0) {
      return 1;
    }
    float[] sample = new float[Math.min(FLOOR_SAMPLE, peaks.length)];
    for (int i = 0; i < sample.length; i++) {
      sample[i] = PeakIndex.intensityOf(peaks[(int) ((long) i * peaks.length / sample.length)]);
    }
    Arrays.sort(sample);
    return Math.max(1e-12f, sample[sample.length / 10]);
  }
}
