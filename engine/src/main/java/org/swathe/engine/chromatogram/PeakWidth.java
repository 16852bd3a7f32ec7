package org.swathe.engine.chromatogram;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.swathe.engine.chromatogram.TransitionGroup.Transition;
import org.swathe.rtnorm.Quantiles;

/** Measures the width of a run's peaks before any has been identified. */
final class PeakWidth {
  /** The tallest peaks of this share of the groups are measured; the rest may be only noise. */
  private static final double CLEAREST_SHARE = 0.25;

  private static final int MIN_PEAKS = 8;

  /** Stands in where no trace comes down on both sides of its apex. */
  private static final double FALLBACK_CYCLES = 4;

  private record Tallest(double prominence, double widthSeconds) {}

  private PeakWidth() {}

  /** The median width at half height, in seconds. */
  static double of(List<TransitionGroup> groups) {
    double[] widths =
        groups.stream()
            .map(PeakWidth::tallest)
            .filter(peak -> peak.widthSeconds() > 0)
            .sorted(Comparator.comparingDouble(peak -> -peak.prominence()))
            .limit(Math.max(MIN_PEAKS, (long) (CLEAREST_SHARE * groups.size())))
            .mapToDouble(Tallest::widthSeconds)
            .toArray();
    return widths.length == 0
        ? FALLBACK_CYCLES * groups.get(0).cycleSeconds()
        : Quantiles.median(widths);
  }

  /** In the second highest trace at each point, which a lone interference does not reach. */
  private static Tallest tallest(TransitionGroup group) {
    int length = group.seconds().length;
    float[] highest = new float[length];
    float[] second = new float[length];
    for (Transition fragment : group.fragments()) {
      float[] sorted = fragment.intensity().clone();
      Arrays.sort(sorted);
      for (int t = 0; t < length; t++) {
        float value = fragment.intensity()[t] - sorted[length / 2];
        second[t] = Math.max(second[t], Math.min(highest[t], value));
        highest[t] = Math.max(highest[t], value);
      }
    }
    double height = 0;
    for (float value : second) {
      height = Math.max(height, value);
    }
    return new Tallest(height, HalfHeight.width(second) * group.cycleSeconds());
  }
}
