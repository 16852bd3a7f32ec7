package org.swathe.engine.chromatogram;

import java.util.List;

/** Compares the shapes of a group's traces around one apex. */
final class Coelution {
  /** From this level on a trace has a full say in the consensus, so none drowns the others. */
  private static final double FULL_SAY = 4;

  private final List<NetTrace> traces;
  private final Bell bell;
  private final int apex;
  private final int from;
  private final double[] weights;
  private final double[] consensus;

  Coelution(List<NetTrace> traces, PatternEvidence pattern, Bell bell, int apex) {
    this.traces = traces;
    this.bell = bell;
    this.apex = apex;
    int reach = bell.reach() + 1;
    from = Math.max(0, apex - reach);
    consensus = new double[Math.min(traces.get(0).smooth().length, apex + reach + 1) - from];
    weights = new double[traces.size()];
    for (int i = 0; i < weights.length; i++) {
      float[] trace = traces.get(i).smooth();
      double tallest = 0;
      for (int t = 0; t < consensus.length; t++) {
        tallest = Math.max(tallest, Math.abs(trace[from + t]));
      }
      double say = Math.max(0, Math.min(FULL_SAY, pattern.level(i, apex)));
      weights[i] = tallest > 0 ? say / tallest : 0;
      for (int t = 0; t < consensus.length; t++) {
        consensus[t] += weights[i] * trace[from + t];
      }
    }
  }

  /** The correlation of one of the traces with the consensus of the others. */
  double withOthers(int i) {
    float[] trace = traces.get(i).smooth();
    double[] others = new double[consensus.length];
    boolean alone = true;
    for (int j = 0; j < weights.length; j++) {
      alone &= j == i || weights[j] == 0;
    }
    for (int t = 0; t < others.length; t++) {
      others[t] = consensus[t] - weights[i] * trace[from + t];
    }
    return alone ? 0 : correlation(trace, others);
  }

  /** The correlation of a further trace with the consensus. */
  double withAll(NetTrace trace) {
    return correlation(trace.smooth(), consensus);
  }

  double withBell(int i) {
    double[] shape = new double[consensus.length];
    for (int t = 0; t < shape.length; t++) {
      shape[t] = bell.at(from + t - apex);
    }
    return correlation(traces.get(i).smooth(), shape);
  }

  /** How far a trace's centre of mass lies from the apex, in widths. */
  double offset(int i) {
    double mass = 0;
    double moment = 0;
    for (int t = from; t < from + consensus.length; t++) {
      double value = Math.max(0, traces.get(i).smooth()[t]);
      mass += value;
      moment += value * (t - apex);
    }
    return mass > 0 ? moment / mass / bell.widthPoints() : 1;
  }

  /** Pearson's; 0 if either is flat. */
  private double correlation(float[] trace, double[] shape) {
    double meanX = 0;
    double meanY = 0;
    for (int t = 0; t < shape.length; t++) {
      meanX += trace[from + t] / (double) shape.length;
      meanY += shape[t] / shape.length;
    }
    double xx = 0;
    double yy = 0;
    double xy = 0;
    for (int t = 0; t < shape.length; t++) {
      double x = trace[from + t] - meanX;
      double y = shape[t] - meanY;
      xx += x * x;
      yy += y * y;
      xy += x * y;
    }
    return xx * yy > 0 ? xy / Math.sqrt(xx * yy) : 0;
  }
}
