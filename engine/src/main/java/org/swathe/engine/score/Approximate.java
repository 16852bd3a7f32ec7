package org.swathe.engine.score;

/** Functions that scoring calls hundreds of times a candidate, good to about three digits. */
final class Approximate {
  private static final int STEPS_PER_WIDTH = 512;
  private static final float[] BELL = new float[3 * STEPS_PER_WIDTH];

  static {
    for (int i = 0; i < BELL.length - 1; i++) {
      double x = (double) i / STEPS_PER_WIDTH;
      BELL[i] = (float) Math.pow(0.5, 4 * x * x);
    }
  }

  private Approximate() {}

  /** A Gaussian of height 1, {@code widths} half-height widths from its centre. */
  static float bell(float widths) {
    return BELL[Math.min(BELL.length - 1, (int) (Math.abs(widths) * STEPS_PER_WIDTH + 0.5f))];
  }

  /** The natural logarithm of a positive number: its exponent, and a cubic in its mantissa. */
  static float log(float x) {
    int bits = Float.floatToRawIntBits(x);
    float m = Float.intBitsToFloat((bits & 0x7fffff) | 0x3f800000) - 1;
    return ((bits >> 23) - 127) * 0.6931472f + m * (0.98623f + m * (-0.40010f + m * 0.10702f));
  }

  /** The inverse of {@link #log}, for exponents that a float can hold. */
  static float exp(float x) {
    float power = max(-100, min(100, x * 1.442695f)) + 127;
    int whole = (int) power;
    float part = power - whole;
    return Float.intBitsToFloat(whole << 23)
        * (1 + part * (0.69583f + part * (0.22607f + part * 0.07802f)));
  }

  /** Unlike {@link Math#min(float, float)}, a single instruction: it ignores NaN and -0. */
  static float min(float a, float b) {
    return a < b ? a : b;
  }

  static float max(float a, float b) {
    return a > b ? a : b;
  }

  static float square(float x) {
    return x * x;
  }

  static float sqrt(float x) {
    return (float) Math.sqrt(x);
  }
}
