package org.swathe.engine.chromatogram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.swathe.engine.chromatogram.TransitionGroup.Transition;

/** Drawn traces of 400 s, with peaks 10 s wide on a noisy baseline. */
class PeakGroupPickerTest {
  private static final int POINTS = 200;
  private static final double WIDTH = 10;

  private final float[][] traces = new float[4][POINTS];

  PeakGroupPickerTest() {
    Random random = new Random(1);
    for (float[] trace : traces) {
      for (int t = 0; t < POINTS; t++) {
        trace[t] = (float) (500 + 20 * random.nextGaussian());
      }
    }
  }

  @Test
  void aWeakPeakInTheLibrarysRatiosBeatsTallInterferences() {
    draw(100, WIDTH, 50_000, 0, 0, 0);
    draw(200, WIDTH, 200, 150, 100, 100);
    draw(300, WIDTH, 0, 0, 9000, 9000);
    assertThat(best(4, 3, 2, 2).apexSeconds()).isCloseTo(200, within(2.0));
  }

  @Test
  void theLibraryDecidesBetweenTwoPeaksThatCoelute() {
    draw(100, WIDTH, 4000, 2000, 500, 250);
    draw(300, WIDTH, 250, 500, 2000, 4000);
    assertThat(best(16, 8, 2, 1).apexSeconds()).isEqualTo(100);
    assertThat(best(1, 2, 8, 16).apexSeconds()).isEqualTo(300);
  }

  @Test
  void aLibraryIntensityOfZeroIsUnknownAndNotAbsent() {
    draw(200, WIDTH, 1000, 500, 3000, 3000);
    PeakGroup peak = best(2, 1, 0, 0);
    assertThat(peak.get(TraceScore.PATTERN_WORST)).isPositive();
    assertThat(peak.seen()).isEqualTo(0b1111);
    float[] areas = MeasuredPeak.of(group(2, 1, 0, 0), peak).quantities().corrected();
    // A Gaussian's area is 1.064 times its height times its width at half height.
    assertThat((double) areas[3]).isCloseTo(1.064 * 3000 * WIDTH, within(3000.0));
  }

  @Test
  void aBroadPeakKeepsItsWholeArea() {
    draw(200, 3 * WIDTH, 8000, 6000, 4000, 4000);
    PeakGroup peak = best(4, 3, 2, 2);
    assertThat(peak.apexSeconds()).isCloseTo(200, within(4.0));
    float[] areas = MeasuredPeak.of(group(4, 3, 2, 2), peak).quantities().corrected();
    assertThat((double) areas[0]).isCloseTo(1.064 * 8000 * 3 * WIDTH, within(25_000.0));
  }

  @Test
  void theUnitOfIntensityChangesNoEvidence() {
    draw(200, WIDTH, 200, 150, 100, 100);
    float before = best(4, 3, 2, 2).get(TraceScore.EVIDENCE);
    for (float[] trace : traces) {
      IntStream.range(0, POINTS).forEach(t -> trace[t] /= 4096);
    }
    assertThat(best(4, 3, 2, 2).get(TraceScore.EVIDENCE)).isCloseTo(before, within(1e-3f));
  }

  @Test
  void measuresTheWidthOfWhatCoelutes() {
    draw(100, 4 * WIDTH, 50_000, 0, 0, 0);
    draw(300, WIDTH, 4000, 3000, 2000, 2000);
    assertThat(PeakWidth.of(List.of(group(4, 3, 2, 2)))).isCloseTo(WIDTH, within(1.0));
  }

  @Test
  void flatTracesHaveNoPeak() {
    Arrays.stream(traces).forEach(trace -> Arrays.fill(trace, 0));
    assertThat(PeakGroupPicker.pick(group(4, 3, 2, 2), WIDTH)).isEmpty();
  }

  @Test
  void anyShortOrSparseTracesGiveFiniteEvidenceAndAreas() {
    Random random = new Random(2);
    for (int trial = 0; trial < 300; trial++) {
      int points = 2 + random.nextInt(12);
      float[][] sparse = new float[2 + random.nextInt(31)][points];
      for (float[] trace : sparse) {
        for (int t = 0; t < points; t++) {
          trace[t] = random.nextInt(3) == 0 ? (float) Math.exp(20 * random.nextDouble()) : 0;
        }
      }
      TransitionGroup group = group(sparse, random.ints(sparse.length, 0, 3).toArray());
      for (PeakGroup peak : PeakGroupPicker.pick(group, 40 * random.nextDouble())) {
        assertThat(peak.get(TraceScore.EVIDENCE)).isFinite();
        for (float area : MeasuredPeak.of(group, peak).quantities().corrected()) {
          assertThat(area).isFinite().isNotNegative();
        }
      }
    }
  }

  private void draw(double apex, double width, double... heights) {
    for (int f = 0; f < heights.length; f++) {
      for (int t = 0; t < POINTS; t++) {
        traces[f][t] +=
            (float) (heights[f] * Math.pow(2, -Math.pow(2 * (2 * t - apex) / width, 2)));
      }
    }
  }

  private PeakGroup best(int... library) {
    return PeakGroupPicker.pick(group(library), WIDTH).get(0);
  }

  private TransitionGroup group(int... library) {
    return group(traces, library);
  }

  private static TransitionGroup group(float[][] traces, int[] library) {
    return new TransitionGroup(
        IntStream.range(0, traces[0].length).mapToDouble(t -> 2 * t).toArray(),
        IntStream.range(0, library.length)
            .mapToObj(f -> new Transition(f, library[f], traces[f]))
            .toList(),
        List.of());
  }
}
