package org.swathe.peptidoforms.labels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;
import org.swathe.rtnorm.Quantiles;

class RatioFitTest {
  private static final float[] PROFILE = {0.06f, 0.2f, 0.5f, 0.85f, 1, 0.85f, 0.5f, 0.2f, 0.06f};

  private static RatioFit.Ion exact(double lead, double height, double leak) {
    float[] trace = new float[PROFILE.length];
    for (int p = 0; p < trace.length; p++) {
      trace[p] = (float) (height * PROFILE[p]);
    }
    return new RatioFit.Ion(lead, 0, leak, trace, PROFILE);
  }

  @Test
  void anIonWithInterferenceHasNoSay() {
    List<RatioFit.Ion> ions =
        List.of(exact(400, 100, 0), exact(200, 50, 0), exact(100, 25, 0), exact(300, 400, 0));
    assertThat(RatioFit.of(ions, 0.3)).isCloseTo(0.25, within(0.005));
  }

  @Test
  void theLeadsIsotopesAreTakenOff() {
    assertThat(RatioFit.of(List.of(exact(1000, 130, 0.03)), 0.125)).isCloseTo(0.1, within(0.001));
  }

  @Test
  void aChannelThatIsMostlyBelowTheFloorIsNotBiased() {
    Well19937c random = new Well19937c(1);
    double[] ratios = new double[300];
    for (int peak = 0; peak < ratios.length; peak++) {
      List<RatioFit.Ion> ions = new ArrayList<>();
      for (double lead : new double[] {15, 10, 8, 5, 3}) {
        float[] trace = new float[PROFILE.length];
        for (int p = 0; p < trace.length; p++) {
          int count =
              new PoissonDistribution(random, 4 * 0.1 * lead * PROFILE[p], 1e-9, 100).sample();
          trace[p] = count >= 4 ? count / 4f : 0;
        }
        ions.add(new RatioFit.Ion(lead, 0, 0, trace, PROFILE));
      }
      ratios[peak] = RatioFit.of(ions, 0.18);
    }
    assertThat(Quantiles.median(ratios)).isCloseTo(0.1, within(0.005));
  }
}
