package org.swathe.rtnorm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ErrorDensityTest {
  @Test
  void followsTheTablesOfStudentsT() {
    ErrorDensity density = new ErrorDensity(2, 5, 0);

    assertThat(density.within(0.95)).isCloseTo(2 * 2.571, within(2e-3));
    assertThat(density.at(0)).isCloseTo(0.3796f / 2, within(1e-4f));
  }

  @Property(seed = "1", tries = 10)
  void outliersDoNotWidenTheCore(@ForAll long seed) {
    Random random = new Random(seed);
    double[] errors = new double[1400];
    Arrays.setAll(
        errors, i -> i % 10 == 0 ? 100 * random.nextDouble() - 50 : 1.5 * random.nextGaussian());
    double[] ranges = new double[errors.length];
    Arrays.fill(ranges, 100);

    ErrorDensity density = ErrorDensity.fit(errors, ranges);

    assertThat(density.within(0.683)).isCloseTo(1.5, within(0.15));
    assertThat(density.outlierShare()).isCloseTo(0.1, within(0.02));
  }
}
