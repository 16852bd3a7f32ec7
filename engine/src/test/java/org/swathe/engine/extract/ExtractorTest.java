package org.swathe.engine.extract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.swathe.base.Workers;
import org.swathe.engine.EngineSettings.Extraction;
import org.swathe.spectra.ScanSeries;

class ExtractorTest {
  @Property(seed = "7", tries = 60)
  void equalsASumOverEveryPeak(@ForAll long seed) {
    Random random = new Random(seed);
    ScanSeries scans = randomScans(random, 1 + random.nextInt(100), random.nextInt(300));
    PeakIndex retired =
        new PeakIndex(randomScans(random, random.nextInt(100), random.nextInt(300)));
    Extractor extractor =
        new Extractor(new PeakIndex(scans, retired, Workers.SERIAL), Extraction.UNIFORM);
    Trace trace = new Trace(80);
    for (int query = 0; query < 20; query++) {
      float mz = 380 + 240 * random.nextFloat();
      float halfWidth = 3 * random.nextFloat() * random.nextFloat() + 1e-3f;
      int from = random.nextInt(scans.size() + 10) - 10;
      int length = 1 + random.nextInt(80);

      extractor.extract(mz, halfWidth, from, from + length, trace);

      for (int point = 0; point < length; point++) {
        float expected = sum(scans, from + point, mz - halfWidth, mz + halfWidth);
        assertThat(trace.intensity()[point]).isCloseTo(expected, within(1e-4f * expected));
      }
    }
  }

  @Test
  void topHatWeighsAPeakHalfwayOutByHalf() {
    ScanSeries scans =
        new ScanSeries(
            new double[] {0}, new float[][] {{500, 500.25f}}, new float[][] {{64, 128}}, null);
    Trace trace = new Trace(1);

    new Extractor(new PeakIndex(scans), Extraction.TOP_HAT).extract(500, 0.5f, 0, 1, trace);

    assertThat(trace.intensity()[0]).isEqualTo(64 + 128 / 2f);
  }

  @Test
  void takesOnlyPeaksWithinTheMobilityRange() {
    ScanSeries scans =
        new ScanSeries(
            new double[] {0},
            new float[][] {{500, 500}},
            new float[][] {{64, 128}},
            new float[][] {{0.8f, 1.1f}});
    Extractor extractor = new Extractor(new PeakIndex(scans), Extraction.UNIFORM);
    Trace trace = new Trace(1);

    extractor.limitMobility(1.08, 0.05);
    extractor.extract(500, 0.01f, 0, 1, trace);

    assertThat(trace.intensity()[0]).isEqualTo(128);
  }

  @Test
  void chanceFollowsTheDensityOfPeaks() {
    // 2,000 peaks over 200 Th put 0.2 in a range of 0.02 Th: odds of 0.2 to 1.
    PeakIndex index = new PeakIndex(randomScans(new Random(1), 64, 2000));
    double mean = 0;
    for (int mz = 450; mz < 550; mz++) {
      mean += index.chance(mz, 0.01f, 10) / 100;
    }
    assertThat(mean).isCloseTo(0.2 / 1.2, within(0.015));
  }

  private static ScanSeries randomScans(Random random, int count, int peaks) {
    double[] seconds = new double[count];
    Arrays.setAll(seconds, scan -> 2.0 * scan);
    float[][] mz = new float[count][peaks];
    float[][] intensity = new float[count][peaks];
    for (int scan = 0; scan < count; scan++) {
      for (int i = 0; i < peaks; i++) {
        mz[scan][i] = 400 + 200 * random.nextFloat();
        intensity[scan][i] = 1 + 1000 * random.nextFloat();
      }
      Arrays.sort(mz[scan]);
    }
    return new ScanSeries(seconds, mz, intensity, null);
  }

  private static float sum(ScanSeries scans, int scan, float low, float high) {
    float sum = 0;
    for (int i = 0; scan >= 0 && scan < scans.size() && i < scans.mz()[scan].length; i++) {
      float mz = scans.mz()[scan][i];
      sum += mz >= low && mz <= high ? scans.intensity()[scan][i] : 0;
    }
    return sum;
  }
}
