package org.swathe.engine.diana;

/** Sets of up to 64 neighbouring points of a trace, as the bits of a long. */
final class PointMask {
  static final int MAX_POINTS = Long.SIZE;

  private PointMask() {}

  /** The points {@code [from, to)}. */
  static long range(int from, int to) {
    return to <= from ? 0 : -1L >>> (MAX_POINTS - (to - from)) << from;
  }

  /** The points among the first {@code length} where the trace has a signal. */
  static long seen(float[] trace, int length) {
    long mask = 0;
    for (int t = length - 1; t >= 0; t--) {
      // A positive float has positive bits, so no branch is needed.
      mask = (mask << 1) | (-Float.floatToRawIntBits(trace[t]) >>> 31);
    }
    return mask;
  }
}
