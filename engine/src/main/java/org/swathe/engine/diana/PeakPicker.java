package org.swathe.engine.diana;

import java.util.Arrays;

/**
 * Splits each smoothed trace into candidates at its local minima, and groups the candidates of
 * different transitions into peaks (section 2.2). Peaks are numbered from the tallest down.
 */
final class PeakPicker {
  // These three are from the supplement's table of parameters.
  private static final float APEX_OVER_BASELINE = 2;
  private static final int MAX_APEX_OFFSET = 1;
  private static final float MIN_LONE_AREA = 25;

  /**
   * Beside a peak on an empty background the wavelet rings, with the peak's own ratios. Such an
   * echo is told from a peak by having less than this share of its area in the measured trace.
   */
  private static final float MIN_MEASURED_SHARE = 0.5f;

  private static final int NONE = -1;

  /** One transition's stretch between two minima; reused from assay to assay. */
  private static final class Candidate {
    int transition;
    int from;
    int apex;
    int to;
    float area;
    boolean taken;
    int nextInPeak;
  }

  private Candidate[] candidates = new Candidate[0];
  private long[] byHeight = new long[0];
  private int[] leaders = new int[0];
  private int[] candidateAt = new int[0];
  private int candidateCount;
  private int peakCount;
  private int length;

  void pick(Transitions transitions) {
    length = transitions.length();
    if (candidateAt.length < transitions.count() * length) {
      candidateAt = new int[transitions.count() * length];
    }
    Arrays.fill(candidateAt, 0, transitions.count() * length, NONE);
    candidateCount = 0;
    for (int c = 0; c < transitions.count(); c++) {
      split(c, transitions.raw(c), transitions.smoothed(c), transitions.baseline(c));
    }
    Arrays.sort(byHeight, 0, candidateCount);
    peakCount = 0;
    for (int rank = candidateCount - 1; rank >= 0; rank--) {
      int index = (int) byHeight[rank];
      Candidate leader = candidates[index];
      if (!leader.taken && (gather(leader, transitions.count()) || leader.area >= MIN_LONE_AREA)) {
        leaders[peakCount++] = index;
      }
    }
  }

  int peakCount() {
    return peakCount;
  }

  /** The apex of the peak's tallest candidate. */
  int apex(int peak) {
    return candidates[leaders[peak]].apex;
  }

  /** The first point of any of the peak's candidates, as far as a point mask reaches. */
  int from(int peak) {
    int from = apex(peak);
    for (int i = leaders[peak]; i != NONE; i = candidates[i].nextInPeak) {
      from = Math.min(from, candidates[i].from);
    }
    return Math.max(from, apex(peak) - PointMask.MAX_POINTS / 2);
  }

  /** The point after the peak's last. */
  int to(int peak) {
    int to = apex(peak);
    for (int i = leaders[peak]; i != NONE; i = candidates[i].nextInPeak) {
      to = Math.max(to, candidates[i].to);
    }
    return Math.min(to, apex(peak) + PointMask.MAX_POINTS / 2);
  }

  /** Writes, by transition, the points of the peak's own candidates, counted from its first. */
  void members(int peak, long[] into) {
    Arrays.fill(into, 0);
    int from = from(peak);
    int to = to(peak);
    for (int i = leaders[peak]; i != NONE; i = candidates[i].nextInPeak) {
      Candidate member = candidates[i];
      into[member.transition] =
          PointMask.range(Math.max(from, member.from) - from, Math.min(to, member.to) - from);
    }
  }

  private void split(int transition, float[] raw, float[] smoothed, float[] baseline) {
    int t = 0;
    while (t < length) {
      if (smoothed[t] == 0) {
        t++;
        continue;
      }
      int from = t;
      float area = smoothed[t++];
      while (t < length && smoothed[t] >= smoothed[t - 1]) {
        area += smoothed[t++];
      }
      int apex = t - 1;
      while (t < length && smoothed[t] > 0 && smoothed[t] <= smoothed[t - 1]) {
        area += smoothed[t++];
      }
      if (smoothed[apex] > APEX_OVER_BASELINE * baseline[apex]
          && sum(raw, from, t) >= MIN_MEASURED_SHARE * area) {
        Candidate candidate = add(transition, apex, smoothed[apex]);
        candidate.from = from;
        candidate.to = t;
        candidate.area = area;
      }
    }
  }

  private static float sum(float[] trace, int from, int to) {
    float sum = 0;
    for (int t = from; t < to; t++) {
      sum += trace[t];
    }
    return sum;
  }

  private Candidate add(int transition, int apex, float height) {
    if (candidateCount == candidates.length) {
      candidates = Arrays.copyOf(candidates, Math.max(64, 2 * candidateCount));
      for (int i = candidateCount; i < candidates.length; i++) {
        candidates[i] = new Candidate();
      }
      byHeight = Arrays.copyOf(byHeight, candidates.length);
      leaders = new int[candidates.length];
    }
    byHeight[candidateCount] = ((long) Float.floatToRawIntBits(height) << 32) | candidateCount;
    candidateAt[transition * length + apex] = candidateCount;
    Candidate candidate = candidates[candidateCount++];
    candidate.transition = transition;
    candidate.apex = apex;
    candidate.taken = false;
    candidate.nextInPeak = NONE;
    return candidate;
  }

  /**
   * Takes a free candidate near the leader's apex from each other transition; true if there is any.
   */
  private boolean gather(Candidate leader, int transitions) {
    leader.taken = true;
    int last = Math.min(length - 1, leader.apex + MAX_APEX_OFFSET);
    for (int c = 0; c < transitions; c++) {
      for (int t = Math.max(0, leader.apex - MAX_APEX_OFFSET); t <= last; t++) {
        int index = candidateAt[c * length + t];
        if (index != NONE && !candidates[index].taken) {
          candidates[index].taken = true;
          candidates[index].nextInPeak = leader.nextInPeak;
          leader.nextInPeak = index;
          break;
        }
      }
    }
    return leader.nextInPeak != NONE;
  }
}
