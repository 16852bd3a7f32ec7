package org.swathe.simulator;

import java.util.Arrays;
import org.swathe.spectra.Peaks;

/** Draws centroids as Gaussian peaks on a grid, leaving out the empty stretches between them. */
final class Profiles {
  private static final double POINTS_PER_WIDTH = 3;

  /** Grid points to either side of a centre; the outermost are zero, as vendors write them. */
  private static final int REACH = 5;

  private static final double SIGMA_POINTS = POINTS_PER_WIDTH / 2.3548;

  private Profiles() {}

  /** The grid is even in the logarithm of m/z, with peaks as wide as the instrument's at 600. */
  static Peaks of(Peaks centroids, Instrument instrument) {
    double step = instrument.peakWidthTh(600) / 600 / POINTS_PER_WIDTH;
    float[] mz = new float[centroids.size() * (2 * REACH + 1)];
    float[] intensity = new float[mz.length];
    int size = 0;
    long last = Long.MIN_VALUE;
    for (int i = 0; i < centroids.size(); i++) {
      double centre = Math.log(centroids.mz()[i]) / step;
      long nearest = Math.round(centre);
      for (long point = nearest - REACH; point <= nearest + REACH; point++) {
        if (point > last) {
          mz[size++] = (float) Math.exp(point * step);
          last = point;
        }
        if (Math.abs(point - nearest) < REACH) {
          double z = (point - centre) / SIGMA_POINTS;
          double height = centroids.intensity()[i] * Math.exp(-z * z / 2);
          intensity[size - 1 - (int) (last - point)] += (float) height;
        }
      }
    }
    return new Peaks(Arrays.copyOf(mz, size), Arrays.copyOf(intensity, size));
  }
}
