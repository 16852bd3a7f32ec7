package org.swathe.engine.extract;

import java.util.Arrays;

/**
 * About the smallest intensity that each scan reports. It varies from scan to scan with the
 * injection time, and where a converter kept only the tallest peaks.
 */
final class DetectionFloor {
  private static final int SAMPLE = 40;

  /** About the 10th percentile of the sample: the minimum would follow single artefacts. */
  private static final int RANK = 3;

  private DetectionFloor() {}

  /** Averaged over each scan and its two neighbours, since a sample this small is noisy. */
  static float[] byScan(float[][] intensity) {
    float[] own = new float[intensity.length];
    float[] lowest = new float[RANK + 1];
    for (int scan = 0; scan < own.length; scan++) {
      own[scan] = lowIntensity(intensity[scan], lowest);
    }
    float[] floor = new float[own.length];
    for (int scan = 0; scan < own.length; scan++) {
      float sum = 0;
      int count = 0;
      for (int near = Math.max(0, scan - 1); near <= Math.min(own.length - 1, scan + 1); near++) {
        sum += own[near];
        count += own[near] > 0 ? 1 : 0;
      }
      floor[scan] = count == 0 ? 1 : sum / count;
    }
    return floor;
  }

  /** Zero for an empty scan. */
  private static float lowIntensity(float[] intensity, float[] lowest) {
    Arrays.fill(lowest, Float.MAX_VALUE);
    int sample = Math.min(SAMPLE, intensity.length);
    for (int i = 0; i < sample; i++) {
      float value = intensity[(int) ((long) i * intensity.length / sample)];
      for (int at = RANK; at >= 0 && value < lowest[at]; at--) {
        if (at < RANK) {
          lowest[at + 1] = lowest[at];
        }
        lowest[at] = value;
      }
    }
    return sample == 0 ? 0 : lowest[RANK * sample / SAMPLE];
  }
}
