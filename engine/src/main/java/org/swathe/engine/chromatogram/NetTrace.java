package org.swathe.engine.chromatogram;

import java.util.Arrays;
import java.util.List;
import org.swathe.engine.chromatogram.TransitionGroup.Transition;

/**
 * A chromatogram less its baseline.
 *
 * @param expected its relative intensity; 0 if unknown
 * @param smooth with the jitter between neighbouring points averaged out, for comparing shapes
 * @param pointNoise the standard deviation of one point, away from peaks; above 0
 */
record NetTrace(float expected, float[] intensity, float[] smooth, double pointNoise) {
  /** The baseline is a running median over this many peak widths to each side. */
  private static final int BASELINE_WIDTHS = 6;

  private static final double SMOOTH_WIDTHS = 0.5;

  /** The median size of the difference of two standard normal values. */
  private static final double MEDIAN_STEP = 0.954;

  static List<NetTrace> of(List<Transition> transitions, double widthPoints) {
    float floor = detectionFloor(transitions);
    Bell smoother = new Bell(SMOOTH_WIDTHS * widthPoints);
    return transitions.stream()
        .map(
            transition -> {
              float[] net = lessBaseline(transition.intensity(), widthPoints);
              double noise = pointNoise(transition.intensity(), floor);
              return new NetTrace(transition.expected(), net, smoother.heights(net), noise);
            })
        .toList();
  }

  /** The smallest intensity above zero, or 1 if there is none. */
  static float detectionFloor(List<Transition> transitions) {
    float floor = Float.POSITIVE_INFINITY;
    for (Transition transition : transitions) {
      for (float value : transition.intensity()) {
        floor = value > 0 && value < floor ? value : floor;
      }
    }
    return Float.isFinite(floor) ? floor : 1;
  }

  /** A trace that is mostly zeros hides its noise below the detection floor. */
  private static double pointNoise(float[] trace, float floor) {
    float[] steps = new float[trace.length - 1];
    int zeros = 0;
    for (int t = 0; t < steps.length; t++) {
      steps[t] = Math.abs(trace[t + 1] - trace[t]);
      zeros += trace[t] == 0 ? 1 : 0;
    }
    Arrays.sort(steps);
    return Math.max(
        steps[steps.length / 2] / MEDIAN_STEP, floor * (zeros + 1.0) / trace.length / 2);
  }

  /** The median is taken at knots, and joined by straight lines. */
  private static float[] lessBaseline(float[] trace, double widthPoints) {
    int reach = (int) Math.ceil(BASELINE_WIDTHS * widthPoints);
    float[] net = new float[trace.length];
    float left = medianAround(trace, 0, reach);
    for (int knot = 0; knot < trace.length; knot += reach) {
      float right = medianAround(trace, knot + reach, reach);
      for (int t = knot; t < Math.min(trace.length, knot + reach); t++) {
        net[t] = trace[t] - (left + (right - left) * (t - knot) / reach);
      }
      left = right;
    }
    return net;
  }

  private static float medianAround(float[] trace, int centre, int reach) {
    int from = Math.max(0, Math.min(centre - reach, trace.length - 2 * reach));
    float[] near = Arrays.copyOfRange(trace, from, Math.min(trace.length, from + 2 * reach));
    Arrays.sort(near);
    return near[near.length / 2];
  }
}
