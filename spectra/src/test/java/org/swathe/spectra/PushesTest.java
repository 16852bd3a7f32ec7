package org.swathe.spectra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.swathe.spectra.MadeRuns.peaks;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.swathe.spectra.peaks.Order;
import org.swathe.spectra.peaks.PeakLists;
import org.swathe.spectra.peaks.Pushes;

class PushesTest {
  /** A TOF bin at m/z 900, and a mobility scan. */
  private static final float BIN_MZ = 0.0048f;

  private static final float SCAN = 0.0011f;

  @ParameterizedTest
  @CsvSource({"0, 0.07", "0.04, 0", "0.5, 0"})
  void ionsApartInMzOrMobilityStayTwo(float apartMz, float apartMobility) {
    Peaks centroids = merged(ion(900, 1, 3), ion(900 + apartMz, 1 + apartMobility, 1));
    int strong = centroids.intensity()[0] > centroids.intensity()[1] ? 0 : 1;
    // The pushes of an ion are 1 + 2 + ... + 16 + ... + 1 = 256 times its height.
    assertThat(centroids.intensity()).containsExactlyInAnyOrder(768, 256);
    assertThat(centroids.mz()[strong]).isCloseTo(900, within(5e-4f));
    assertThat(centroids.mobility()[strong]).isCloseTo(1, within(1e-6f));
    assertThat(centroids.mz()[1 - strong]).isCloseTo(900 + apartMz, within(5e-4f));
    assertThat(centroids.mobility()[1 - strong]).isCloseTo(1 + apartMobility, within(1e-6f));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 100, 511, 512, 20_000})
  void anyPointsKeepTheirSumAndComeOutSorted(int count) {
    Random random = new Random(count);
    Peaks points = new Peaks(new float[count], new float[count], new float[count]);
    for (int i = 0; i < count; i++) {
      points.mz()[i] = (float) Math.pow(10, random.nextInt(4)) + BIN_MZ * random.nextInt(200);
      points.intensity()[i] = 1 + random.nextInt(200);
      points.mobility()[i] = 0.6f + SCAN * random.nextInt(900);
    }
    int[] byComparing =
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparing(i -> points.mz()[i]))
            .mapToInt(i -> i)
            .toArray();
    assertThat(Order.of(points.mz())).isEqualTo(byComparing);
    Peaks centroids = merged(points);
    assertThat(centroids.mz()).isSorted();
    assertThat(sum(centroids)).isEqualTo(sum(points));
  }

  @Test
  void aCentroidHasTheWindowOfItsMiddle() {
    Peaks ion = ion(900, 1, 1);
    Peaks.Windows sliding = new Peaks.Windows(new float[ion.size()], new float[ion.size()]);
    for (int i = 0; i < ion.size(); i++) {
      sliding.lowerMz()[i] = 600 + 0.5f * i;
      sliding.upperMz()[i] = 625 + 0.5f * i;
    }
    Peaks centroid = merged(new Peaks(ion.mz(), ion.intensity(), ion.mobility(), sliding));
    assertThat(centroid.windows().lowerMz()).containsExactly(607.5f);
    assertThat(centroid.windows().upperMz()).containsExactly(632.5f);
  }

  /** A triangle over 31 scans, which wavers by a TOF bin. */
  private static Peaks ion(float mz, float mobility, float height) {
    Peaks pushes = new Peaks(new float[31], new float[31], new float[31]);
    for (int i = 0; i < pushes.size(); i++) {
      pushes.mz()[i] = mz + BIN_MZ * (i % 3 - 1);
      pushes.intensity()[i] = height * (16 - Math.abs(i - 15));
      pushes.mobility()[i] = mobility + SCAN * (i - 15);
    }
    return pushes;
  }

  private static Peaks merged(Peaks... ions) {
    return Pushes.merged(PeakLists.sorted(PeakLists.merged(List.of(ions))));
  }

  private static double sum(Peaks peaks) {
    return IntStream.range(0, peaks.size()).mapToDouble(i -> peaks.intensity()[i]).sum();
  }
}
