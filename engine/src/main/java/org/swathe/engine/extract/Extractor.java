package org.swathe.engine.extract;

import org.swathe.engine.EngineSettings.Extraction;
import org.swathe.engine.extract.PeakIndex.Block;

/** Reads traces out of an index. One thread uses it; the index may be shared. */
public final class Extractor {
  private final PeakIndex index;
  private final float slope;
  private float lowestMobility = Float.NEGATIVE_INFINITY;
  private float highestMobility = Float.POSITIVE_INFINITY;

  public Extractor(PeakIndex index, Extraction shape) {
    this.index = index;
    this.slope = shape == Extraction.TOP_HAT ? 1 : 0;
  }

  public PeakIndex index() {
    return index;
  }

  /** From now on takes only peaks within this range of 1/K0; a NaN centre lifts the limit. */
  public void limitMobility(double centre, double halfWidth) {
    boolean open = Double.isNaN(centre);
    lowestMobility = open ? Float.NEGATIVE_INFINITY : (float) (centre - halfWidth);
    highestMobility = open ? Float.POSITIVE_INFINITY : (float) (centre + halfWidth);
  }

  /**
   * Sums the peaks within {@code halfWidth} of {@code mz} in each of the scans {@code [from, to)},
   * which become the points from 0 on. Scans beyond the run's ends stay empty.
   */
  public void extract(float mz, float halfWidth, int from, int to, Trace into) {
    into.clear();
    int lowBin = index.bin(mz - halfWidth);
    int highBin = index.bin(mz + halfWidth) + 1;
    int lowBits = Float.floatToRawIntBits(Math.max(0, mz - halfWidth));
    int bitSpan = Float.floatToRawIntBits(mz + halfWidth) - lowBits;
    int lastPoint = to - from - 1;
    int lastBlock = (Math.min(to, index.scanCount()) - 1) >> PeakIndex.BLOCK_BITS;
    for (int b = Math.max(0, from) >> PeakIndex.BLOCK_BITS; b <= lastBlock; b++) {
      Block block = index.block(b);
      long[] peaks = block.peaks();
      int firstPoint = (b << PeakIndex.BLOCK_BITS) - from;
      int end = block.starts()[highBin];
      for (int i = block.starts()[lowBin]; i < end; i++) {
        int above = (int) (peaks[i] >> 32) - lowBits;
        int point = firstPoint + ((int) peaks[i] & PeakIndex.BLOCK_MASK);
        // One branch for four bounds: their outcomes are close to unpredictable.
        if ((above | (bitSpan - above) | point | (lastPoint - point)) >= 0) {
          take(block, i, (Float.intBitsToFloat(above + lowBits) - mz) / halfWidth, point, into);
        }
      }
    }
  }

  private void take(Block block, int peak, float offset, int point, Trace into) {
    float[] mobilities = block.mobility();
    float mobility = mobilities == null ? 0 : mobilities[peak];
    if (mobilities != null && (mobility < lowestMobility || mobility > highestMobility)) {
      return;
    }
    float height = PeakIndex.intensityOf(block.peaks()[peak]) * (1 - slope * Math.abs(offset));
    if (height > 0) {
      into.add(point, height, offset, mobility);
    }
  }
}
