package org.swathe.experiment.mbr;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.swathe.building.ConsensusSpectrum;
import org.swathe.engine.result.Quantities;
import org.swathe.rtnorm.Quantiles;
import org.swathe.traml.Fragments;

/** One assay's best peaks over the runs, and their consensus. */
final class Observations {
  /** Enough for a steady median, and a bound on memory however many runs there are. */
  private static final int KEPT = 7;

  private final List<Observed> best = new ArrayList<>();

  private record Observed(float strength, double irt, @Nullable Quantities areas) {}

  void add(float strength, double alignedIrt, @Nullable Quantities areas) {
    int rank = 0;
    while (rank < best.size() && best.get(rank).strength() >= strength) {
      rank++;
    }
    best.add(rank, new Observed(strength, alignedIrt, areas));
    if (best.size() > KEPT) {
      best.remove(KEPT);
    }
  }

  double irt() {
    return Quantiles.median(best.stream().mapToDouble(Observed::irt).toArray());
  }

  /**
   * Each fragment's mean share of the corrected area. The library counts as one more observation,
   * so that a fragment missed in a weak peak is not lost. Unmeasured fragments keep their share.
   */
  float[] intensities(Fragments library) {
    List<float[]> spectra = new ArrayList<>(List.of(filled(library, new float[0])));
    for (Observed observation : best) {
      if (observation.areas() != null) {
        spectra.add(filled(library, observation.areas().corrected()));
      }
    }
    return ConsensusSpectrum.shares(spectra, total -> 1);
  }

  /**
   * The library's intensities, with the measured fragments' total shared out as their areas are.
   */
  private static float[] filled(Fragments library, float[] areas) {
    int[] seen =
        IntStream.range(0, Math.min(areas.length, library.size()))
            .filter(f -> areas[f] >= 0)
            .toArray();
    double expected = IntStream.of(seen).mapToDouble(library::intensity).sum();
    double measured = IntStream.of(seen).mapToDouble(f -> areas[f]).sum();
    float[] spectrum = new float[library.size()];
    for (int f = 0; f < spectrum.length; f++) {
      boolean isSeen = measured > 0 && f < areas.length && areas[f] >= 0;
      spectrum[f] = isSeen ? (float) (areas[f] / measured * expected) : library.intensity(f);
    }
    return spectrum;
  }
}
