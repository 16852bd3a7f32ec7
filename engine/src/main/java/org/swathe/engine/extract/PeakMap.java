package org.swathe.engine.extract;

import java.util.Arrays;
import org.swathe.base.Workers;

/**
 * One bit for each m/z bin and slice of scans, set where there is a peak. A bin's bits for a whole
 * run fill a cache line or a few, so it tells at once where several ions come together.
 */
public final class PeakMap {
  /** Bins of 15-30 ppm: finer ones would be narrower than any tolerance. */
  private static final int FINEST_SHIFT = 8;

  /** Bounds the memory at twice that of the index. */
  private static final int WORDS_PER_PEAK = 2;

  private static final int LEAST_WORDS = 1 << 16;

  private final int sliceScans;
  private final int words;
  private final int lowestBits;
  private final int shift;
  private final int bins;
  final long[] bits;

  PeakMap(PeakIndex index, int sliceScans, long[] spare, Workers workers) {
    this.sliceScans = sliceScans;
    words = index.scanCount() / sliceScans / Long.SIZE + 1;
    lowestBits = Float.floatToRawIntBits(index.lowerEdge(0));
    int span = Float.floatToRawIntBits(index.lowerEdge(index.bins())) - lowestBits;
    long most = Math.max(LEAST_WORDS, WORDS_PER_PEAK * index.peakCount());
    int chosenShift = FINEST_SHIFT;
    while ((long) (span >> chosenShift) * words > most) {
      chosenShift++;
    }
    shift = chosenShift;
    bins = (span >> shift) + 1;
    bits = spare.length >= bins * words ? spare : new long[bins * words];
    Arrays.fill(bits, 0, bins * words, 0);
    workers.forEach(words, word -> mark(index, word));
  }

  /** A word's slices span whole blocks of the index. */
  private void mark(PeakIndex index, int word) {
    int first = word * Long.SIZE * sliceScans;
    int end = Math.min(index.scanCount(), first + Long.SIZE * sliceScans);
    long[] bitOfScan = new long[PeakIndex.BLOCK_MASK + 1];
    for (int scan = first; scan < end; scan += bitOfScan.length) {
      for (int i = 0; i < bitOfScan.length; i++) {
        bitOfScan[i] = 1L << ((scan - first + i) / sliceScans);
      }
      PeakIndex.Block block = index.block(scan >> PeakIndex.BLOCK_BITS);
      mark(block.peaks(), block.starts()[index.bins()], bitOfScan, word);
    }
  }

  private void mark(long[] peaks, int count, long[] bitOfScan, int word) {
    for (int i = 0; i < count; i++) {
      bits[bin((int) (peaks[i] >> 32)) * words + word] |=
          bitOfScan[(int) peaks[i] & PeakIndex.BLOCK_MASK];
    }
  }

  private int bin(int mzBits) {
    return Math.max(0, Math.min(bins - 1, (mzBits - lowestBits) >> shift));
  }

  public int sliceScans() {
    return sliceScans;
  }

  /** How many words hold the slices. */
  public int words() {
    return words;
  }

  /** Marks the slices with a peak in or just beside an m/z range, and returns how many they are. */
  public int slicesOf(float mz, float halfWidth, long[] into) {
    int low = bin(Float.floatToRawIntBits(Math.max(0, mz - halfWidth))) * words;
    int high = bin(Float.floatToRawIntBits(mz + halfWidth)) * words;
    int count = 0;
    for (int word = 0; word < words; word++) {
      long seen = bits[low + word] | bits[high + word];
      for (int between = low + words; between < high; between += words) {
        seen |= bits[between + word];
      }
      into[word] = seen;
      count += Long.bitCount(seen);
    }
    return count;
  }
}
