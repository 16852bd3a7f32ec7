package org.swathe.engine.diana;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class MarkovChainTest {
  @Property(seed = "1", tries = 200)
  void theTailIsTheSumOverAllSequences(
      @ForAll long trace,
      @ForAll @IntRange(min = 1, max = 64) int length,
      @ForAll @IntRange(min = 1, max = 10) int width) {
    double[][] counts = {{1, 1}, {1, 1}};
    for (int t = 1; t < length; t++) {
      counts[bit(trace, t - 1)][bit(trace, t)]++;
    }
    double[][] step = new double[2][];
    for (int state = 0; state < 2; state++) {
      double total = counts[state][0] + counts[state][1];
      step[state] = new double[] {counts[state][0] / total, counts[state][1] / total};
    }
    double[] atLeast = new double[width + 1];
    for (int sequence = 0; sequence < 1 << width; sequence++) {
      int first = bit(sequence, 0);
      double p = step[1 - first][first] / (step[0][1] + step[1][0]);
      for (int t = 1; t < width; t++) {
        p *= step[bit(sequence, t - 1)][bit(sequence, t)];
      }
      for (int k = 0; k <= Integer.bitCount(sequence); k++) {
        atLeast[k] += p;
      }
    }
    MarkovChain chain = new MarkovChain();
    chain.count(trace, length);
    for (int k = 0; k <= width; k++) {
      assertThat(chain.lnTail(k, width)).isCloseTo(Math.log(atLeast[k]), within(1e-10));
    }
  }

  @Test
  void anUncountedChainIsAFairCoin() {
    assertThat(new MarkovChain().lnTail(64, 64)).isCloseTo(-64 * Math.log(2), within(1e-10));
    assertThat(new MarkovChain().lnTail(3, 4)).isCloseTo(Math.log(5.0 / 16), within(1e-12));
  }

  private static int bit(long mask, int t) {
    return (int) (mask >>> t) & 1;
  }
}
