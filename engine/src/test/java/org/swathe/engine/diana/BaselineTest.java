package org.swathe.engine.diana;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class BaselineTest {
  @Property(seed = "1", tries = 100)
  void isTheSlidingMedianAndAtLeastOne(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 70) int length) {
    Random random = new Random(seed);
    float[] trace = new float[length];
    for (int t = 0; t < length; t++) {
      trace[t] = Math.max(0, random.nextInt(20) - 8);
    }
    float[] baseline = new float[length];
    new Baseline().compute(trace, length, baseline);
    for (int t = 0; t < length; t++) {
      float[] window = Arrays.copyOfRange(trace, Math.max(0, t - 10), Math.min(length, t + 10));
      Arrays.sort(window);
      float median = (window[(window.length - 1) / 2] + window[window.length / 2]) / 2;
      assertThat(baseline[t]).isEqualTo(Math.max(1, median));
    }
  }
}
