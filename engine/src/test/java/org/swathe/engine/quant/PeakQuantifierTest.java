package org.swathe.engine.quant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.random.RandomDataGenerator;
import org.apache.commons.math3.random.Well512a;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.swathe.engine.model.PeakShape;
import org.swathe.engine.result.Quantities;

class PeakQuantifierTest {
  private static final int LENGTH = 31;
  private static final int APEX = 15;
  private static final float WIDTH_SCANS = 4;
  private static final float SCAN_SECONDS = 2;
  private static final float FLOOR = 10;
  private static final float[] LIBRARY = {1, 0.8f, 0.6f, 0.5f, 0.4f, 0.3f};

  /** Of a Gaussian of height 1. */
  private static final float UNIT_AREA = 1.0645f * WIDTH_SCANS * SCAN_SECONDS;

  private final PeakQuantifier quantifier = new PeakQuantifier(PeakShape.gaussian(1));

  @ParameterizedTest
  @ValueSource(floats = {0.6f, 1, 2})
  void aStrongPeakOfAnyWidthKeepsItsArea(float relativeWidth) {
    Quantities areas = quantify(peak(10_000, relativeWidth), LIBRARY);
    for (int f = 0; f < LIBRARY.length; f++) {
      float area = 10_000 * LIBRARY[f] * relativeWidth * UNIT_AREA;
      assertThat(areas.raw()[f]).isCloseTo(area, withinPercentage(3));
      assertThat(areas.corrected()[f]).isCloseTo(area, withinPercentage(3));
      assertThat(areas.quality()[f]).isGreaterThan(0.95f);
    }
    assertThat(areas.isotopeArea()).isNaN();
  }

  @Test
  void aStrongPeakOverrulesAWrongLibrary() {
    Quantities areas = quantify(peak(10_000, 1), new float[] {1, 1, 1, 1, 1, 1});
    assertThat(areas.corrected()[0]).isCloseTo(10_000 * UNIT_AREA, withinPercentage(3));
    assertThat(areas.corrected()[5]).isCloseTo(3_000 * UNIT_AREA, withinPercentage(3));
  }

  @Test
  void leavesOutANeighbourThatSharesAFragment() {
    float[][] traces = peak(1000, 1);
    for (int t = 0; t < LENGTH; t++) {
      traces[2][t] += 5000 * gaussian(t - 5, 1);
    }
    Quantities areas = quantify(traces, LIBRARY);
    assertThat(areas.raw()[2]).isGreaterThan(3 * 600 * UNIT_AREA);
    assertThat(areas.corrected()[2]).isCloseTo(600 * UNIT_AREA, withinPercentage(15));
    assertThat(areas.quality()[2]).isLessThan(0.5f);
    assertThat(quantifier.corrected()[2][quantifier.stop()]).isLessThan(100);
    assertThat(quantifier.corrected()[0]).isEqualTo(traces[0]);
  }

  @Test
  void leavesOutASteadyBackground() {
    float[][] traces = peak(1000, 1);
    for (int t = 0; t < LENGTH; t++) {
      traces[0][t] += 500;
    }
    assertThat(quantify(traces, LIBRARY).corrected()[0])
        .isCloseTo(1000 * UNIT_AREA, withinPercentage(3));
  }

  /** Ions are counted, and fewer than three are not reported. */
  @Test
  void addsThePartBelowTheDetectionFloor() {
    RandomDataGenerator random = new RandomDataGenerator(new Well512a(1));
    float height = 2 * FLOOR;
    float raw = 0;
    float corrected = 0;
    int trials = 300;
    for (int trial = 0; trial < trials; trial++) {
      float[][] traces = new float[LIBRARY.length][LENGTH];
      for (int f = 0; f < LIBRARY.length; f++) {
        for (int t = APEX - 6; t <= APEX + 6; t++) {
          long ions = random.nextPoisson(3 * height / FLOOR * LIBRARY[f] * gaussian(t, 1));
          traces[f][t] = ions < 3 ? 0 : ions * FLOOR / 3;
        }
      }
      Quantities areas = quantify(traces, LIBRARY);
      raw += sum(areas.raw()) / trials;
      corrected += sum(areas.corrected()) / trials;
    }
    float area = height * sum(LIBRARY) * UNIT_AREA;
    assertThat(raw).isLessThan(0.75f * area);
    assertThat(corrected).isCloseTo(area, withinPercentage(15));
  }

  @Property(seed = "1", tries = 500)
  void anyTracesGiveFiniteAreasAndBordersAroundTheApex(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 40) int length,
      @ForAll @IntRange(min = 1, max = 8) int count) {
    Random random = new Random(seed);
    float[][] traces = new float[count][length];
    float[] library = new float[count];
    double density = random.nextDouble();
    for (int f = 0; f < count; f++) {
      library[f] = random.nextInt(3);
      for (int t = 0; t < length; t++) {
        traces[f][t] =
            random.nextDouble() < density ? (float) Math.pow(1e9, random.nextFloat()) : 0;
      }
    }
    int apex = random.nextInt(length);
    quantifier.fit(seconds(length), traces, count, library, length, apex, random.nextInt(9), 10);
    Quantities areas = quantifier.quantities(traces, 1);
    assertThat(quantifier.start()).isBetween(0, apex);
    assertThat(quantifier.stop()).isBetween(apex, length - 1);
    for (int f = 0; f < count; f++) {
      assertThat(areas.corrected()[f]).isFinite().isNotNegative();
      assertThat(areas.quality()[f]).isBetween(0f, 1f);
    }
  }

  private Quantities quantify(float[][] traces, float[] library) {
    quantifier.fit(
        seconds(LENGTH), traces, traces.length, library, LENGTH, APEX, WIDTH_SCANS, FLOOR);
    return quantifier.quantities(new float[0][], 0);
  }

  private static float[][] peak(float height, float relativeWidth) {
    float[][] traces = new float[LIBRARY.length][LENGTH];
    for (int f = 0; f < LIBRARY.length; f++) {
      for (int t = 0; t < LENGTH; t++) {
        float value = height * LIBRARY[f] * gaussian(t, relativeWidth);
        traces[f][t] = value < FLOOR ? 0 : value;
      }
    }
    return traces;
  }

  private static float gaussian(int t, float relativeWidth) {
    return (float) Math.pow(0.5, Math.pow(2 * (t - APEX) / (WIDTH_SCANS * relativeWidth), 2));
  }

  private static float[] seconds(int length) {
    float[] seconds = new float[length];
    for (int t = 0; t < length; t++) {
      seconds[t] = SCAN_SECONDS * t;
    }
    return seconds;
  }

  private static float sum(float[] values) {
    float sum = 0;
    for (float value : values) {
      sum += value;
    }
    return sum;
  }
}
