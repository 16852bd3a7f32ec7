package org.swathe.engine.calibrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.swathe.chem.Tolerance;
import org.swathe.engine.EngineSettings.RtModel;
import org.swathe.engine.calibrate.MassFit.Ion;
import org.swathe.engine.model.MassModel;
import org.swathe.engine.model.TimeModel;

class CalibrationTest {
  private static final Tolerance FIRST = Tolerance.ppm(50);
  private static final MassModel BEFORE = MassModel.uncalibrated(FIRST);

  /** Off by 4 ppm, 1 more each 200 s and 1 less each 250 Th, with a normal scatter of 2 ppm. */
  private static List<Ion> ions(int real, int accidental) {
    Random random = new Random(1);
    List<Ion> ions = new ArrayList<>();
    for (int i = 0; i < real + accidental; i++) {
      double seconds = random.nextDouble(1000);
      double mz = random.nextDouble(300, 1300);
      double scatter = i < real ? 2 * random.nextGaussian() : random.nextDouble(-50, 50);
      ions.add(new Ion(seconds, mz, 4 + seconds / 200 - mz / 250 + scatter, 1));
    }
    return ions;
  }

  @Test
  void driftsByRtAndByMzAreRecovered() {
    MassModel model = new MassFit(ions(5000, 0)).within(FIRST);
    assertThat(model.offsetPpm(500, 800)).isCloseTo(6, within(0.4));
    assertThat(model.offsetPpm(1000, 200)).isCloseTo(1, within(0.4));
    assertThat(model.driftAt(1e6)).isEqualTo(model.driftAt(1000));
    assertThat(model.tolerance()).isEqualTo(FIRST);
  }

  @Test
  void accidentalMatchesDoNotWidenTheTolerance() {
    // 90% of a normal lies within 1.645 deviations: 2.75 * 1.645 * 2 ppm.
    assertThat(new MassFit(ions(4000, 1000)).amongAccidents(FIRST).tolerance().value())
        .isCloseTo(9.05, within(0.9));
    assertThat(new MassFit(ions(100, 3000)).amongAccidents(FIRST).tolerance()).isEqualTo(FIRST);
  }

  @Test
  void aGivenToleranceStandsAndAFewIonsChangeNothing() {
    assertThat(new MassFit(ions(500, 0)).improve(BEFORE, Tolerance.ppm(7)).tolerance())
        .isEqualTo(Tolerance.ppm(7));
    assertThat(new MassFit(ions(14, 0)).improve(BEFORE, null)).isSameAs(BEFORE);
    assertThat(new MassFit(List.of()).within(FIRST).offsetPpm(500, 100)).isZero();
  }

  @Test
  void anExactGradientGivesItsLineAndTheNarrowestWindow() {
    double[] irt = IntStream.range(0, 100).asDoubleStream().toArray();
    double[] seconds = Arrays.stream(irt).map(x -> 300 + 12 * x).toArray();
    seconds[40] = 5;
    TimeModel model = new RtAnchors(irt, seconds).model(RtModel.SEGMENTED, 10);
    assertThat(model.seconds().at(40)).isCloseTo(780, within(1e-6));
    // The spread is at least 0.3 peak widths; the window, 3 spreads and a peak width.
    assertThat(model.halfWindowSeconds().at(50)).isCloseTo(19, within(1e-6));
    assertThat(model.withHalfWindow(60.0).halfWindowSeconds().at(50)).isEqualTo(60);
  }

  @Test
  void fourAnchorsGiveNoModel() {
    double[] four = {1, 2, 3, 4};
    assertThat(new RtAnchors(four, four).model(RtModel.LINEAR, 10).isKnown()).isFalse();
  }
}
