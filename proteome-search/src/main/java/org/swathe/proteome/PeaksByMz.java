package org.swathe.proteome;

import org.swathe.engine.model.MassModel;
import org.swathe.spectra.ScanSeries;

/**
 * The peaks of a scan series in bins of calibrated m/z, with their times and without intensities.
 * The engine's index needs a look-up for every 32 scans, which made the screen several times as
 * slow: it asks for a large part of the run each time.
 */
final class PeaksByMz {
  private final MassModel mass;
  private final int firstSlot;
  private final int lastSlot;
  private final float lowestMz;
  private final float binsPerTh;
  private final int[] starts;

  /** The m/z in the upper half of a word, and the slot in the lower. */
  private final long[] peaks;

  private final float scansPerSlot;

  /** Takes the peaks from {@code lowestMz} up to {@code highestMz}, in these slots. */
  PeaksByMz(
      ScanSeries scans,
      double lowestMz,
      double highestMz,
      MassModel mass,
      TimeSlots time,
      int firstSlot,
      int lastSlot) {
    this.mass = mass;
    this.firstSlot = firstSlot;
    this.lastSlot = lastSlot;
    this.lowestMz = (float) lowestMz;
    binsPerTh = Math.min(500, 1 / mass.halfWidth(Math.sqrt(lowestMz * highestMz)));
    starts = new int[(int) ((highestMz - lowestMz) * binsPerTh) + 2];
    scansPerSlot = Math.max(1e-3f, (float) scans.size() / time.count());
    forEachPeak(scans, highestMz, time, (at, slot) -> starts[bin(at)]++);
    for (int bin = 1; bin < starts.length; bin++) {
      starts[bin] += starts[bin - 1];
    }
    peaks = new long[starts[starts.length - 1] + 1];
    // Fills each bin from its end, which leaves its start pointing at its beginning.
    forEachPeak(
        scans,
        highestMz,
        time,
        (at, slot) -> peaks[--starts[bin(at)]] = (long) Float.floatToRawIntBits(at) << 32 | slot);
  }

  private interface Visitor {
    void peak(float calibratedMz, int slot);
  }

  private void forEachPeak(ScanSeries scans, double highestMz, TimeSlots time, Visitor visitor) {
    for (int scan = 0; scan < scans.size(); scan++) {
      int slot = time.slotAt(scans.seconds()[scan]);
      if (slot < firstSlot || slot > lastSlot) {
        continue;
      }
      float drift = mass.driftAt(scans.seconds()[scan]);
      for (float measured : scans.mz()[scan]) {
        if (measured >= lowestMz && measured < highestMz) {
          visitor.peak(2 * measured - mass.expected(measured, drift), slot);
        }
      }
    }
  }

  float scansPerSlot() {
    return scansPerSlot;
  }

  /** Room enough for {@link #find}. */
  int size() {
    return peaks.length;
  }

  /**
   * Reads the first peak near each m/z. Nothing here waits for a branch, so the processor fetches
   * them all at once, where {@link #find} would wait for one after the other.
   */
  void prefetch(float[] ionMz, int count, long[] scratch) {
    for (int ion = 0; ion < count; ion++) {
      scratch[ion] = peaks[starts[bin(ionMz[ion])]];
    }
  }

  /**
   * Finds the peaks of an ion in the slots from {@code from} to {@code last}, and returns their
   * number. Each gets its slot, and a closeness that falls from 1 to 0 at the tolerance.
   */
  int find(float ionMz, int from, int last, int[] foundSlots, float[] closeness) {
    float halfWidth = mass.halfWidth(ionMz);
    float scale = 1 / halfWidth;
    int found = 0;
    int end = starts[bin(ionMz + halfWidth) + 1];
    for (int i = starts[bin(ionMz - halfWidth)]; i < end; i++) {
      float offset = (Float.intBitsToFloat((int) (peaks[i] >> 32)) - ionMz) * scale;
      float close = 1 - offset * offset;
      int slot = (int) peaks[i];
      foundSlots[found] = slot;
      closeness[found] = close;
      // No branch: the outcome is close to unpredictable.
      found += ~(Float.floatToRawIntBits(close) | (slot - from) | (last - slot)) >>> 31;
    }
    return found;
  }

  private int bin(float at) {
    return Math.max(0, Math.min(starts.length - 2, (int) ((at - lowestMz) * binsPerTh)));
  }
}
