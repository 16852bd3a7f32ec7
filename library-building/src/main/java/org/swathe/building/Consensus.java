package org.swathe.building;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.swathe.traml.Fragment;
import org.swathe.traml.Fragments;

/** Averages the spectra of one precursor. */
final class Consensus {
  /** The strongest fragment's intensity, as is usual in libraries. */
  private static final double BASE_PEAK = 10_000;

  private Consensus() {}

  /**
   * The strongest admissible ions of the mean spectrum. Each spectrum is scaled to its base peak,
   * an ion that it lacks counts as zero, and it weighs as the square root of its intensity, as its
   * precision does when ions are counted.
   */
  static Fragments of(List<Sighting> sightings, AssayRules rules) {
    Map<Fragment, Double> sums = new LinkedHashMap<>();
    for (Sighting sighting : sightings) {
      double weight = Math.sqrt(sighting.totalIntensity());
      for (Fragment fragment : sighting.fragments()) {
        if (rules.admits(fragment) && fragment.intensity() > 0) {
          double share = fragment.intensity() / sighting.fragments().intensity(0);
          sums.merge(withIntensity(fragment, 0), weight * share, Double::sum);
        }
      }
    }
    double top = sums.values().stream().mapToDouble(sum -> sum).max().orElse(1);
    List<Fragment> all = new ArrayList<>();
    sums.forEach((ion, sum) -> all.add(withIntensity(ion, BASE_PEAK * sum / top)));
    return Fragments.of(Fragments.of(all).subList(0, Math.min(all.size(), rules.maxFragments())));
  }

  private static Fragment withIntensity(Fragment f, double intensity) {
    return new Fragment(f.mz(), (float) intensity, f.type(), f.number(), f.charge(), f.loss());
  }
}
