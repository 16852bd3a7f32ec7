package org.swathe.umpire.signal;

import java.util.Arrays;

/** Converts between seconds and fractional scan numbers, in straight lines beyond the ends. */
final class TimeAxis {
  private final double[] seconds;
  private final double cycleSeconds;

  TimeAxis(double[] seconds) {
    this.seconds = seconds;
    double[] steps = new double[Math.max(0, seconds.length - 1)];
    Arrays.setAll(steps, i -> seconds[i + 1] - seconds[i]);
    Arrays.sort(steps);
    double median = steps.length == 0 ? 0 : steps[steps.length / 2];
    cycleSeconds = median > 0 ? median : 1;
  }

  int scans() {
    return seconds.length;
  }

  /** The median time between scans. */
  double cycleSeconds() {
    return cycleSeconds;
  }

  double seconds(double position) {
    int last = seconds.length - 1;
    if (position <= 0 || position >= last) {
      int end = position <= 0 ? 0 : last;
      return seconds[end] + (position - end) * cycleSeconds;
    }
    int scan = (int) position;
    return seconds[scan] + (position - scan) * (seconds[scan + 1] - seconds[scan]);
  }

  double position(double time) {
    int found = Arrays.binarySearch(seconds, time);
    if (found >= 0) {
      return found;
    }
    int after = -found - 1;
    if (after == 0 || after == seconds.length) {
      int end = Math.max(0, after - 1);
      return end + (time - seconds[end]) / cycleSeconds;
    }
    return after - (seconds[after] - time) / (seconds[after] - seconds[after - 1]);
  }

  /** The nearest scan that exists. */
  int scan(double position) {
    return Math.max(0, Math.min(seconds.length - 1, (int) Math.round(position)));
  }
}
