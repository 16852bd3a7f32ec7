package org.swathe.spectra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.swathe.spectra.MadeRuns.clean;
import static org.swathe.spectra.MadeRuns.peaks;
import static org.swathe.spectra.MadeRuns.read;
import static org.swathe.spectra.MadeRuns.write;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CentroidingTest {
  private static final ScanMode PROFILE = new ScanMode(true, false, Double.NaN, Double.NaN);
  private static final double STEP_MZ = 0.004;
  private static final double SIGMA_MZ = 0.006;

  @Property(seed = "1")
  void findsTheCentreAndAreaOfAGaussian(
      @ForAll @IntRange(max = 1000) int offset, @ForAll boolean keepZeros) {
    double centre = 500.2 + offset * 1e-5;
    Peaks found = centroids(profile(keepZeros, centre, 1000, 500.6, 50));
    assertThat(found.size()).isEqualTo(2);
    assertThat((double) found.mz()[0]).isCloseTo(centre, within(0.5e-6 * centre));
    double area = 1000 * SIGMA_MZ * Math.sqrt(2 * Math.PI) / STEP_MZ;
    assertThat((double) found.intensity()[0]).isCloseTo(area, withinPercentage(1));
  }

  @Test
  void partsPeaksThatTouch() {
    Peaks found = centroids(profile(false, 500.3, 1000, 500.326, 600));
    assertThat(found.mz()).containsExactly(new float[] {500.3f, 500.326f}, within(0.001f));
  }

  @Test
  void doesNotPartAPeakAtNoise() {
    Peaks noisy = peaks(500, 2, 500.01, 6, 500.02, 11, 500.03, 9, 500.04, 12, 500.05, 5, 500.06, 1);
    assertThat(centroids(noisy).intensity()).containsExactly(46);
  }

  @Test
  void leavesCentroidsThatAreCalledAProfile() {
    float[] mz = new float[2000];
    Random random = new Random(1);
    for (int i = 0; i < mz.length; i++) {
      mz[i] = random.nextFloat(400, 600);
    }
    assertThat(centroids(new Peaks(mz, mz)).size()).isEqualTo(mz.length);
  }

  @Test
  void happensOnReadingARun(@TempDir Path folder) {
    List<Spectrum> spectra = clean();
    spectra.replaceAll(s -> s.withPeaks(profile(true, 500.5, 100)).withMode(PROFILE));
    Run run = read(write(folder, spectra));
    assertThat(run.scans(0).mz()[0]).containsExactly(new float[] {500.5f}, within(2e-4f));
    assertThat(run.notes()).containsExactly("Profile spectra were centroided.");
  }

  @Property(seed = "1")
  void anyPointsBecomeSortedPositivePeaks(
      @ForAll @Size(max = 60) int[] bits, @ForAll boolean isProfile) {
    Peaks any = peaks(Arrays.stream(bits).mapToDouble(Float::intBitsToFloat).toArray());
    Peaks found = isProfile ? centroids(any) : Spectrum.survey("s", 0, any).centroided().peaks();
    assertThat(found.mz()).isSorted().hasSameSizeAs(found.intensity());
    for (int i = 0; i < found.size(); i++) {
      assertThat(found.mz()[i]).isPositive().isFinite();
      assertThat(found.intensity()[i]).isPositive().isFinite();
    }
  }

  private static Peaks centroids(Peaks points) {
    return Spectrum.survey("s", 0, points).withMode(PROFILE).centroided().peaks();
  }

  /** Gaussians given as pairs of centre and height, sampled between m/z 500 and 501. */
  private static Peaks profile(boolean keepZeros, double... gaussians) {
    List<Double> pairs = new ArrayList<>();
    for (double mz = 500; mz < 501; mz += STEP_MZ) {
      double height = 0;
      for (int i = 0; i < gaussians.length; i += 2) {
        height += gaussians[i + 1] * Math.exp(-0.5 * Math.pow((mz - gaussians[i]) / SIGMA_MZ, 2));
      }
      if (keepZeros || height >= 1) {
        pairs.addAll(List.of(mz, height >= 1 ? height : 0));
      }
    }
    return peaks(pairs.stream().mapToDouble(Double::doubleValue).toArray());
  }
}
