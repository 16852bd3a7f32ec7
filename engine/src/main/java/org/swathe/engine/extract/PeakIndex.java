package org.swathe.engine.extract;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.swathe.base.Workers;
import org.swathe.spectra.ScanSeries;

/**
 * A scan series regrouped for look-ups by m/z: blocks of 32 scans, each binned by m/z. A short
 * trace then costs one table read and a few neighbouring words, however long the run is.
 *
 * <p>Bins are the leading bits of the m/z as a float, so their width is nearly constant in ppm.
 */
public final class PeakIndex {
  static final int BLOCK_BITS = 5;
  static final int BLOCK_MASK = (1 << BLOCK_BITS) - 1;

  /** Bins of 15-30 ppm: finer ones would be narrower than any tolerance. */
  private static final int FINEST_SHIFT = 8;

  private static final Block NO_BLOCK = new Block(new int[0], new long[0], null);

  private final double[] seconds;
  private final int lowestBits;
  private final int shift;
  private final int bins;
  private final Block[] blocks;
  private final Background background;
  private final float[] floor;
  private final long peakCount;
  private long[] mapBits;

  /**
   * The peaks of 32 scans. The arrays may be longer than needed.
   *
   * @param starts where each bin begins in {@code peaks}, and where the last ends
   * @param peaks m/z in the upper half; below it the intensity, whose last 5 bits give the scan
   */
  record Block(int[] starts, long[] peaks, float @Nullable [] mobility) {}

  public PeakIndex(ScanSeries scans) {
    this(scans, null, Workers.SERIAL);
  }

  /** Takes over the arrays of a retired index, as far as they are large enough. */
  PeakIndex(ScanSeries scans, @Nullable PeakIndex retired, Workers workers) {
    seconds = scans.seconds();
    peakCount = scans.peakCount();
    mapBits = retired == null ? new long[0] : retired.mapBits;
    float lowest = Float.MAX_VALUE;
    float highest = 1;
    for (float[] mz : scans.mz()) {
      if (mz.length > 0) {
        lowest = Math.min(lowest, mz[0]);
        highest = Math.max(highest, mz[mz.length - 1]);
      }
    }
    lowestBits = Float.floatToRawIntBits(Math.max(1, Math.min(lowest, highest)));
    int span = Float.floatToRawIntBits(highest) - lowestBits;
    blocks = new Block[(scans.size() + BLOCK_MASK) >> BLOCK_BITS];
    long wantedBins = Math.max(4096, 2 * peakCount / Math.max(1, blocks.length));
    int chosenShift = FINEST_SHIFT;
    while (span >> chosenShift > wantedBins) {
      chosenShift++;
    }
    shift = chosenShift;
    bins = (span >> shift) + 1;
    workers.forEach(
        blocks.length,
        b -> {
          int first = b << BLOCK_BITS;
          Block spare = retired != null && b < retired.blocks.length ? retired.blocks[b] : NO_BLOCK;
          blocks[b] =
              sortIntoBins(scans, first, Math.min(scans.size(), first + BLOCK_MASK + 1), spare);
        });
    background = new Background(blocks, bins, scans.mz());
    floor = DetectionFloor.byScan(scans.intensity());
  }

  /** Makes a map of the peaks, in the memory of the last one. */
  public PeakMap map(int sliceScans, Workers workers) {
    PeakMap map = new PeakMap(this, sliceScans, mapBits, workers);
    mapBits = map.bits;
    return map;
  }

  long peakCount() {
    return peakCount;
  }

  public int scanCount() {
    return seconds.length;
  }

  public double seconds(int scan) {
    return seconds[scan];
  }

  /** The last scan at or before a time; the first scan if there is none. */
  public int scanAt(double time) {
    int found = Arrays.binarySearch(seconds, time);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }

  public int nearestScan(double time) {
    int before = scanAt(time);
    int after = Math.min(before + 1, seconds.length - 1);
    return time - seconds[before] <= seconds[after] - time ? before : after;
  }

  /** For each scan of another series, the nearest of this one; 0 if it has none. */
  public int[] nearestScans(PeakIndex other) {
    int[] nearest = new int[other.scanCount()];
    for (int i = 0, scan = 0; i < nearest.length; i++) {
      while (scan + 1 < seconds.length
          && seconds[scan] + seconds[scan + 1] < 2 * other.seconds[i]) {
        scan++;
      }
      nearest[i] = scan;
    }
    return nearest;
  }

  /** The mean time from one scan to the next. */
  public double cycleSeconds() {
    int last = seconds.length - 1;
    return last < 1 ? 1 : Math.max(1e-3, (seconds[last] - seconds[0]) / last);
  }

  /** About the smallest intensity that the instrument reported around a scan. */
  public float detectionFloor(int scan) {
    return floor[scan];
  }

  /** The probability that a scan near {@code scan} has an unrelated peak in this m/z range. */
  public float chance(float mz, float halfWidth, int scan) {
    int low = Math.max(0, bin(mz - halfWidth) - background.reach());
    int high = Math.min(bins, bin(mz + halfWidth) + 1 + background.reach());
    float share = 2 * halfWidth / (lowerEdge(high) - lowerEdge(low));
    float expected = share * background.peaksPerScan(low, high, scan);
    return expected / (1 + expected);
  }

  /** Whether any peak lies this far out; scans have a limited range. */
  public boolean covers(double mz) {
    return mz >= lowerEdge(0) && mz < lowerEdge(bins);
  }

  int bins() {
    return bins;
  }

  Block block(int index) {
    return blocks[index];
  }

  int bin(float mz) {
    return Math.max(0, Math.min(bins - 1, (Float.floatToRawIntBits(mz) - lowestBits) >> shift));
  }

  float lowerEdge(int bin) {
    return Float.intBitsToFloat(lowestBits + (bin << shift));
  }

  /** A counting sort; the order within a bin does not matter. */
  private Block sortIntoBins(ScanSeries scans, int from, int to, Block spare) {
    int[] starts = spare.starts.length > bins ? spare.starts : new int[bins + 1];
    Arrays.fill(starts, 0, bins + 1, 0);
    for (int scan = from; scan < to; scan++) {
      count(scans.mz()[scan], starts);
    }
    int size = accumulate(starts);
    Block block =
        new Block(
            starts,
            spare.peaks.length >= size ? spare.peaks : new long[size],
            scans.mobility() == null ? null : new float[size]);
    for (int scan = from; scan < to; scan++) {
      place(scans, scan, block);
    }
    return block;
  }

  private void count(float[] mz, int[] counts) {
    for (float value : mz) {
      counts[bin(value)]++;
    }
  }

  private int accumulate(int[] counts) {
    int sum = 0;
    for (int bin = 0; bin <= bins; bin++) {
      sum += counts[bin];
      counts[bin] = sum;
    }
    return sum;
  }

  /** Fills each bin from its end, which leaves {@code starts} pointing at its beginning. */
  private void place(ScanSeries scans, int scan, Block block) {
    float[] mz = scans.mz()[scan];
    float[] intensity = scans.intensity()[scan];
    float[][] mobility = scans.mobility();
    int[] starts = block.starts;
    long[] peaks = block.peaks;
    for (int i = 0; i < mz.length; i++) {
      int at = --starts[bin(mz[i])];
      int rest = (Float.floatToRawIntBits(intensity[i]) & ~BLOCK_MASK) | (scan & BLOCK_MASK);
      peaks[at] = (long) Float.floatToRawIntBits(mz[i]) << 32 | rest;
      if (mobility != null && block.mobility != null) {
        block.mobility[at] = mobility[scan][i];
      }
    }
  }

  static float intensityOf(long peak) {
    return Float.intBitsToFloat((int) peak & ~BLOCK_MASK);
  }
}
