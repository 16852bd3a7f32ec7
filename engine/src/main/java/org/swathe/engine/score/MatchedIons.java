package org.swathe.engine.score;

import java.util.Arrays;

/** The ions that a candidate rests on, for calibration and for competition. */
public final class MatchedIons {
  static final MatchedIons NONE = new MatchedIons(new float[0], 0);

  private static final int STRIDE = 4;

  private float[] values;
  private int size;

  MatchedIons() {
    this(new float[64 * STRIDE], 0);
  }

  private MatchedIons(float[] values, int size) {
    this.values = values;
    this.size = size;
  }

  public int size() {
    return size;
  }

  /** The theoretical m/z. */
  public float mz(int i) {
    return values[i * STRIDE];
  }

  /** Before calibration. */
  public float errorPpm(int i) {
    return values[i * STRIDE + 1];
  }

  /** The summed intensity over the detection floor. */
  public float signal(int i) {
    return values[i * STRIDE + 2];
  }

  /** What it adds to the main score. */
  public float evidence(int i) {
    return values[i * STRIDE + 3];
  }

  /** Of all its ions. */
  public float evidence() {
    float sum = 0;
    for (int i = 0; i < size; i++) {
      sum += evidence(i);
    }
    return sum;
  }

  boolean holds(float mz, float halfWidth) {
    for (int at = 0; at < size * STRIDE; at += STRIDE) {
      if (Math.abs(values[at] - mz) < halfWidth) {
        return true;
      }
    }
    return false;
  }

  void clear() {
    size = 0;
  }

  /** Leaves out poor matches. A clear ion that adds nothing is kept, since it can be claimed. */
  void add(IonMatch ion, float evidence) {
    if (evidence >= 0.3f || ion.odds >= 10) {
      add(ion.mz, ion.errorPpm, ion.signal, Approximate.max(0, evidence));
    }
  }

  void add(float mz, float errorPpm, float signal, float evidence) {
    int at = size++ * STRIDE;
    if (at == values.length) {
      values = Arrays.copyOf(values, 2 * at);
    }
    values[at] = mz;
    values[at + 1] = errorPpm;
    values[at + 2] = signal;
    values[at + 3] = evidence;
  }

  MatchedIons copy() {
    return new MatchedIons(Arrays.copyOf(values, size * STRIDE), size);
  }
}
