package org.swathe.engine.chromatogram;

import java.util.Arrays;

/**
 * A place where an assay's transitions rise together.
 *
 * @param apex a point of the transition group
 * @param widthSeconds at half height
 * @param heights of the group's fragments, above their baselines
 * @param seen a bit for each of the assay's fragments that clearly shows the peak
 * @param scores by {@link TraceScore#column}
 */
record PeakGroup(
    int apex, double apexSeconds, double widthSeconds, float[] heights, int seen, float[] scores) {

  PeakGroup(int apex, double apexSeconds, double widthSeconds, float[] heights, int seen) {
    this(apex, apexSeconds, widthSeconds, heights, seen, new float[TraceScore.COUNT]);
    Arrays.fill(scores, Float.NaN);
  }

  float get(TraceScore score) {
    return scores[score.column()];
  }

  void set(TraceScore score, double value) {
    scores[score.column()] = (float) value;
  }
}
