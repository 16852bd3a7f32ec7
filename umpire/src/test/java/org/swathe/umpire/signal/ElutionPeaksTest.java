package org.swathe.umpire.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.swathe.chem.Tolerance;
import org.swathe.spectra.ScanSeries;

class ElutionPeaksTest {
  private static final Tolerance TOLERANCE = Tolerance.ppm(20);

  /** One ion in scans a second apart; a zero is a scan without it. */
  private static ElutionPeaks peaksOf(double widthSeconds, float... heights) {
    float[][] mz = new float[heights.length][0];
    float[][] intensity = new float[heights.length][0];
    for (int scan = 0; scan < heights.length; scan++) {
      if (heights[scan] > 0) {
        mz[scan] = new float[] {500};
        intensity[scan] = new float[] {heights[scan]};
      }
    }
    double[] seconds = IntStream.range(0, heights.length).asDoubleStream().toArray();
    return ElutionPeaks.detect(
        new ScanSeries(seconds, mz, intensity, null),
        SignalSettings.DEFAULTS.fragments(),
        TOLERANCE,
        widthSeconds);
  }

  @Test
  void twoMaximaAreCutAtTheValley() {
    ElutionPeaks peaks = peaksOf(3, 1, 20, 60, 100, 60, 20, 10, 15, 40, 70, 40, 15, 1);
    assertThat(peaks.apex).containsExactly(3, 9);
    assertThat(peaks.height).containsExactly(100, 70);
    assertThat(peaks.lastScan(0)).isEqualTo(6);
    assertThat(peaks.firstScan(1)).isEqualTo(6);
  }

  @Test
  void oneMissedScanIsBridgedAndTwoAreNot() {
    assertThat(peaksOf(3, 8, 10, 0, 8).size()).isEqualTo(1);
    assertThat(peaksOf(3, 8, 10, 0, 0, 8).size()).isEqualTo(2);
  }

  @Test
  void ripplesOnAPlateauAreNoPeaks() {
    float[] steady = new float[60];
    for (int scan = 0; scan < steady.length; scan++) {
      steady[scan] = 100 + 5 * (scan % 4);
    }
    ElutionPeaks peaks = peaksOf(3, steady);
    assertThat(IntStream.range(0, peaks.size()).mapToDouble(peaks::apexSeconds))
        .noneMatch(apex -> apex > 10 && apex < 50);
  }

  @Test
  void smoothingIsTheQuadraticBSpline() {
    ElutionPeaks peaks = peaksOf(3, 8, 16, 8);
    assertThat(peaks.smoothed(0, 1)).isCloseTo(8 / 8f + 16 * 6 / 8f + 8 / 8f, within(1e-5f));
    assertThat(peaks.smoothed(0, 0.5)).isCloseTo(12, within(1e-5f));
  }

  @Property(tries = 100, seed = "1")
  void everyPeakJoinsExactlyOneTrace(@ForAll long seed, @ForAll @IntRange(max = 3) int missed) {
    Random random = new Random(seed);
    float[][] mz = new float[12][];
    float[][] intensity = new float[12][];
    List<Float> given = new ArrayList<>();
    for (int scan = 0; scan < mz.length; scan++) {
      mz[scan] = new float[random.nextInt(9)];
      intensity[scan] = new float[mz[scan].length];
      for (int peak = 0; peak < mz[scan].length; peak++) {
        mz[scan][peak] = (peak == 0 ? 500 : mz[scan][peak - 1]) + 0.03f * random.nextFloat();
        intensity[scan][peak] = 1 + random.nextFloat();
        given.add(intensity[scan][peak]);
      }
    }
    List<Float> traced = new ArrayList<>();
    MassTraces.follow(
        new ScanSeries(IntStream.range(0, 12).asDoubleStream().toArray(), mz, intensity, null),
        TOLERANCE,
        missed,
        trace ->
            IntStream.range(0, trace.length)
                .filter(i -> trace.mz[i] > 0)
                .forEach(i -> traced.add(trace.intensity[i])));
    assertThat(traced).containsExactlyInAnyOrderElementsOf(given);
  }
}
