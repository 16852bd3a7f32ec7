package org.swathe.simulator;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.swathe.spectra.IsolationWindow;
import org.swathe.spectra.Peaks;

/** Counts the ions of one scan and reports them as centroids. One thread may use it at a time. */
final class Detector {
  private static final double LOWEST_MZ = 150;
  private static final double HIGHEST_MZ = 1800;
  private static final float INTENSITY_PER_ION = 100;

  /** Peaks expected to have under a tenth of the threshold almost never reach it. */
  private static final double HOPELESS = 0.1;

  /** A peak of this many ions has twice the variance in m/z of a very strong one. */
  private static final double PRECISE_IONS = 25;

  /**
   * A mobility peak is about 0.02 wide at half height and is seen in several of a frame's scans.
   */
  private static final double MOBILITY_SIGMA = 0.008;

  private static final int MOBILITY_POINTS = 3;

  /** Peptides, and the chemical noise made of them, gain this much mass per nominal dalton. */
  private static final double MASS_PER_NOMINAL = 1.0005;

  private final Instrument instrument;
  private final Conditions conditions;
  private final boolean hasMobility;
  private final int points;
  private final int threshold;

  /** Each peak's m/z as float bits above its number, so that one sort orders them. */
  private long[] order = new long[1024];

  private float[] ions = new float[1024];
  private float[] mobility = new float[1024];
  private int size;

  Detector(Scenario scenario, Conditions conditions) {
    this.conditions = conditions;
    instrument = scenario.instrument();
    hasMobility = scenario.acquisition() == Acquisition.MOBILITY;
    points = hasMobility ? MOBILITY_POINTS : 1;
    threshold = (instrument.thresholdIons() + points - 1) / points;
  }

  static boolean records(double mz) {
    return mz >= LOWEST_MZ && mz < HIGHEST_MZ;
  }

  Peaks scan(int number, double seconds, PlannedScan event, List<Ions> sources) {
    SplittableRandom random = Draws.SCAN.of(conditions.seed(), number);
    size = 0;
    for (Ions source : sources) {
      count(source, seconds, random);
    }
    addNoise(event, random);
    Arrays.sort(order, 0, size);
    return hasMobility ? unmerged() : merged();
  }

  private void count(Ions source, double seconds, SplittableRandom random) {
    // The spray flickers, for all of an analyte's peaks alike.
    double total = source.elution().ionsAt(seconds) * Draws.logNormal(random, 0.06) / points;
    double centre = source.elution().analyte().mobility();
    for (int i = 0; i < source.mz().length; i++) {
      double expected = total * source.share()[i];
      double mz = source.mz()[i];
      for (int p = 0; p < points && expected > HOPELESS * threshold && records(mz); p++) {
        double counted = Draws.poisson(random, expected);
        if (counted >= threshold) {
          double scatter = random.nextGaussian() * Math.sqrt(1 + PRECISE_IONS / counted);
          double error = instrument.errorTh(mz) * (conditions.massBias(seconds, mz) + scatter);
          add(mz + error, counted, centre + MOBILITY_SIGMA * random.nextGaussian());
        }
      }
    }
  }

  private void addNoise(PlannedScan event, SplittableRandom random) {
    IsolationWindow window = event.window();
    double lowest = window == null ? 0.6 : Math.max(0.6, window.lowerMobility());
    double highest = window == null ? 1.4 : Math.min(1.4, window.upperMobility());
    for (int n = (int) Draws.poisson(random, instrument.noisePeaks() * points); n > 0; n--) {
      double lot = random.nextDouble();
      double anywhere = LOWEST_MZ + 1 + 1200 * lot * Math.sqrt(lot);
      double chemical = Math.rint(anywhere) * MASS_PER_NOMINAL + 0.04 * random.nextGaussian();
      add(
          random.nextBoolean() ? anywhere : chemical,
          threshold * (1 + 0.7 * random.nextExponential()),
          random.nextDouble(lowest, highest));
    }
  }

  private void add(double mz, double count, double peakMobility) {
    if (size == order.length) {
      order = Arrays.copyOf(order, 2 * size);
      ions = Arrays.copyOf(ions, 2 * size);
      mobility = Arrays.copyOf(mobility, 2 * size);
    }
    order[size] = (long) Float.floatToIntBits((float) mz) << 32 | size;
    ions[size] = (float) count;
    mobility[size++] = (float) peakMobility;
  }

  private float mzAt(int rank) {
    return Float.intBitsToFloat((int) (order[rank] >> 32));
  }

  private Peaks unmerged() {
    float[] mz = new float[size];
    float[] intensity = new float[size];
    float[] mobilities = new float[size];
    for (int i = 0; i < size; i++) {
      mz[i] = mzAt(i);
      intensity[i] = INTENSITY_PER_ION * ions[(int) order[i]];
      mobilities[i] = mobility[(int) order[i]];
    }
    return new Peaks(mz, intensity, mobilities);
  }

  /** Peaks that the analyser cannot separate become one, at their centre of mass. */
  private Peaks merged() {
    float[] mz = new float[size];
    float[] intensity = new float[size];
    int kept = 0;
    for (int i = 0; i < size; i++) {
      float at = mzAt(i);
      float height = INTENSITY_PER_ION * ions[(int) order[i]];
      if (kept > 0 && at - mz[kept - 1] < instrument.peakWidthTh(at)) {
        intensity[kept - 1] += height;
        mz[kept - 1] += (at - mz[kept - 1]) * height / intensity[kept - 1];
      } else {
        mz[kept] = at;
        intensity[kept++] = height;
      }
    }
    return new Peaks(Arrays.copyOf(mz, kept), Arrays.copyOf(intensity, kept));
  }
}
