package org.swathe.engine.extract;

import java.util.Arrays;

/**
 * One bit for each m/z bin and slice of scans, set where a peak stands well above the detection
 * floor. It tells in a few words where in the whole run several ions come together.
 */
public final class TallPeaks {
  /** The scans of a slice. */
  public static final int SLICE_SCANS = 8;

  private static final float TALL_FLOORS = 1.5f;

  private final PeakIndex index;
  private final int words;
  private final long[] bits;

  /** By count, the slices that hold more than so many of the ions added. */
  private final long[][] moreThan;

  /** For finding the slices that hold at least {@code ions} ions. */
  public TallPeaks(PeakIndex index, int ions) {
    this.index = index;
    words = index.scanCount() / SLICE_SCANS / Long.SIZE + 1;
    bits = new long[index.bins() * words];
    moreThan = new long[ions][words];
    for (int first = 0; first < index.scanCount(); first += PeakIndex.BLOCK_MASK + 1) {
      mark(index.block(first >> PeakIndex.BLOCK_BITS), first);
    }
  }

  private void mark(PeakIndex.Block block, int firstScan) {
    long[] peaks = block.peaks();
    for (int i = block.starts()[index.bins()] - 1; i >= 0; i--) {
      int scan = firstScan + ((int) peaks[i] & PeakIndex.BLOCK_MASK);
      int slice = scan / SLICE_SCANS;
      int bin = index.bin(Float.intBitsToFloat((int) (peaks[i] >> 32)));
      float below = TALL_FLOORS * index.detectionFloor(scan) - PeakIndex.intensityOf(peaks[i]);
      // The sign bit, since a branch here would be mispredicted half the time.
      bits[bin * words + slice / Long.SIZE] |=
          (long) (Float.floatToRawIntBits(below) >>> 31) << slice;
    }
  }

  /** Forgets the ions added. */
  public void clear() {
    for (long[] slices : moreThan) {
      Arrays.fill(slices, 0);
    }
  }

  public void add(float mz, float halfWidth) {
    int low = index.bin(mz - halfWidth);
    int high = index.bin(mz + halfWidth);
    for (int word = 0; word < words; word++) {
      long seen = 0;
      for (int bin = low; bin <= high; bin++) {
        seen |= bits[bin * words + word];
      }
      for (int count = moreThan.length - 1; count > 0; count--) {
        moreThan[count][word] |= moreThan[count - 1][word] & seen;
      }
      moreThan[0][word] |= seen;
    }
  }

  /** The first scan of the next slice, from this scan's on, that holds enough ions; or -1. */
  public int next(int scan) {
    long[] enough = moreThan[moreThan.length - 1];
    int slice = scan / SLICE_SCANS;
    for (int word = slice / Long.SIZE; word < words; word++) {
      long left = word == slice / Long.SIZE ? enough[word] & (-1L << slice) : enough[word];
      if (left != 0) {
        return (word * Long.SIZE + Long.numberOfTrailingZeros(left)) * SLICE_SCANS;
      }
    }
    return -1;
  }
}
