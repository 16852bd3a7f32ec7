package org.swathe.experiment.secondpass;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swathe.engine.result.Quantities;
import org.swathe.rtnorm.Quantiles;
import org.swathe.traml.Fragments;

/** One assay's best peaks over the runs, and their consensus. */
final class Sightings {
  /** Enough for a steady median, and a bound on memory however many runs there are. */
  private static final int KEPT = 7;

  private final List<Sighting> best = new ArrayList<>();

  private record Sighting(float strength, double irt, @Nullable Quantities areas) {}

  void add(float strength, double alignedIrt, @Nullable Quantities areas) {
    int rank = 0;
    while (rank < best.size() && best.get(rank).strength() >= strength) {
      rank++;
    }
    best.add(rank, new Sighting(strength, alignedIrt, areas));
    if (best.size() > KEPT) {
      best.remove(KEPT);
    }
  }

  double irt() {
    return Quantiles.median(best.stream().mapToDouble(Sighting::irt).toArray());
  }

  /**
   * Each fragment's mean share of the corrected area. The library counts as one more sighting, so
   * that a fragment missed in a weak peak is not lost. Unmeasured fragments keep their share.
   */
  float[] intensities(Fragments library) {
    float[] sums = new float[library.size()];
    addShares(sums, library, new float[0]);
    for (Sighting sighting : best) {
      if (sighting.areas() != null) {
        addShares(sums, library, sighting.areas().corrected());
      }
    }
    return sums;
  }

  private static void addShares(float[] sums, Fragments library, float[] areas) {
    double libraryTotal = 0;
    double libraryMeasured = 0;
    double measured = 0;
    for (int f = 0; f < sums.length; f++) {
      libraryTotal += library.intensity(f);
      if (f < areas.length && areas[f] >= 0) {
        libraryMeasured += library.intensity(f);
        measured += areas[f];
      }
    }
    for (int f = 0; f < sums.length; f++) {
      boolean seen = measured > 0 && f < areas.length && areas[f] >= 0;
      double intensity = seen ? areas[f] / measured * libraryMeasured : library.intensity(f);
      sums[f] += (float) (libraryTotal > 0 ? intensity / libraryTotal : 1);
    }
  }
}
