package org.swathe.engine.diana;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class WaveletSmoothTest {
  private static final int LENGTH = 101;
  private static final int MIDDLE = 50;

  @Test
  void isSymmetricAndSpans43Points() {
    float[] response = smooth(t -> t == MIDDLE ? 1 : 0);
    for (int lag = 1; lag <= MIDDLE; lag++) {
      assertThat(response[MIDDLE + lag]).isCloseTo(response[MIDDLE - lag], within(1e-7f));
      assertThat(response[MIDDLE + lag] != 0).isEqualTo(lag <= 21);
    }
  }

  @Test
  void itsFilterIsOrthogonalToItsShiftsByFour() {
    float[] response = smooth(t -> t == MIDDLE ? 1 : 0);
    for (int lag = 0; lag <= 20; lag += 4) {
      assertThat(response[MIDDLE + lag]).isCloseTo(lag == 0 ? 0.25f : 0, within(1e-7f));
    }
  }

  /** Four vanishing moments, applied forwards and backwards. */
  @Test
  void keepsPolynomialsUpToDegreeSeven() {
    for (int degree = 0; degree <= 8; degree++) {
      int power = degree;
      float error = smooth(t -> Math.pow((t - MIDDLE) / 5.0, power))[MIDDLE] - (power == 0 ? 1 : 0);
      assertThat(Math.abs(error) < 1e-5).as("degree %d", degree).isEqualTo(degree < 8);
    }
  }

  /**
   * The squared gain of a Daubechies filter of length 8, from Percival and Walden's section 4.8.
   */
  @Test
  void hasTheGainOfTwoDaubechiesFilters() {
    for (double f = 0; f <= 0.5; f += 1.0 / 32) {
      double frequency = f;
      float gain = smooth(t -> Math.cos(2 * Math.PI * frequency * (t - MIDDLE)))[MIDDLE];
      assertThat((double) gain).isCloseTo(squaredGain(f) * squaredGain(2 * f), within(1e-6));
    }
  }

  @Property(seed = "1", tries = 100)
  void keepsTheAreaOfAnyTrace(@ForAll long seed, @ForAll @IntRange(min = 1, max = 80) int length) {
    Random random = new Random(seed);
    float[] trace = new float[length];
    for (int t = 0; t < length; t++) {
      trace[t] = 100 * random.nextFloat();
    }
    float[] smoothed = new float[trace.length];
    WaveletSmooth.smooth(trace, trace.length, smoothed);
    assertThat(sum(smoothed)).isCloseTo(sum(trace), within(0.01));
  }

  private static double squaredGain(double frequency) {
    double s = Math.pow(Math.sin(Math.PI * frequency), 2);
    return Math.pow(1 - s, 4) * (1 + 4 * s + 10 * s * s + 20 * s * s * s);
  }

  private static double sum(float[] values) {
    return IntStream.range(0, values.length).mapToDouble(t -> values[t]).sum();
  }

  private static float[] smooth(IntToDoubleFunction signal) {
    float[] trace = new float[LENGTH];
    for (int t = 0; t < LENGTH; t++) {
      trace[t] = (float) signal.applyAsDouble(t);
    }
    float[] smoothed = new float[LENGTH];
    WaveletSmooth.smooth(trace, LENGTH, smoothed);
    return smoothed;
  }
}
