package org.swathe.engine.calibrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.swathe.engine.model.PeakShape;
import org.swathe.engine.score.ElutionSample;

class PeakShapeFitTest {
  @Test
  void measuresATailAndAWidthThatDoublesAlongTheGradient() {
    Random random = new Random(1);
    List<ElutionSample> samples = new ArrayList<>();
    for (int i = 0; i < 400; i++) {
      double apex = 100 + 800 * random.nextDouble();
      ElutionSample sample = new ElutionSample(new float[41], new float[41], new float[41]);
      for (int p = 0; p < 41; p++) {
        sample.seconds()[p] = Math.round(apex) + 1.5f * (p - 20);
        // Half of the height lies 0.35 widths before the apex and 0.65 after it.
        double x = (sample.seconds()[p] - apex) / (6 + 6 * (apex - 100) / 800);
        sample.heights()[p] =
            (float)
                (100
                    * Math.pow(0.5, Math.pow(x / (x < 0 ? 0.35 : 0.65), 2))
                    * (1 + 0.05 * random.nextGaussian()));
      }
      samples.add(sample);
    }

    PeakShape shape = PeakShapeFit.improve(PeakShape.gaussian(20), samples);

    assertThat(shape.widthAt(200)).isCloseTo(6.75f, within(0.3f));
    assertThat(shape.widthAt(800)).isCloseTo(11.25f, within(0.5f));
    assertThat(shape.height(0.8f)).isGreaterThan(0.25f);
    assertThat(shape.height(-0.8f)).isLessThan(0.08f);
  }
}
