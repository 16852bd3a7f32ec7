package org.swathe.building;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.swathe.traml.Fragment;
import org.swathe.traml.Fragments;

/** Averages the spectra of one precursor, for a new library or a refined one. */
public final class ConsensusSpectrum {
  /** The strongest fragment's intensity, as is usual in libraries. */
  private static final double BASE_PEAK = 10_000;

  private ConsensusSpectrum() {}

  /**
   * Each ion's weighted sum of its shares of the spectra's totals. The spectra, one or more, list
   * the same ions; one without any intensity counts as flat.
   */
  public static float[] shares(List<float[]> spectra, DoubleUnaryOperator weightOfTotal) {
    float[] sums = new float[spectra.get(0).length];
    for (float[] spectrum : spectra) {
      double total = IntStream.range(0, sums.length).mapToDouble(i -> spectrum[i]).sum();
      for (int i = 0; i < sums.length; i++) {
        sums[i] +=
            (float) (weightOfTotal.applyAsDouble(total) * (total > 0 ? spectrum[i] / total : 1));
      }
    }
    return sums;
  }

  /**
   * The strongest admissible ions of the mean spectrum. An ion that a spectrum lacks counts as
   * zero, and a spectrum weighs as the square root of its intensity, as its precision does when
   * ions are counted.
   */
  static Fragments of(List<Psm> psms, AssayRules rules) {
    List<Fragment> ions =
        psms.stream()
            .flatMap(one -> one.fragments().stream())
            .map(f -> withIntensity(f, 0))
            .distinct()
            .toList();
    List<float[]> spectra = new ArrayList<>();
    for (Psm psm : psms) {
      float[] spectrum = new float[ions.size()];
      psm.fragments().forEach(f -> spectrum[ions.indexOf(withIntensity(f, 0))] += f.intensity());
      spectra.add(spectrum);
    }
    float[] sums = shares(spectra, Math::sqrt);
    int[] usable =
        IntStream.range(0, sums.length)
            .filter(i -> sums[i] > 0 && rules.admits(ions.get(i)))
            .toArray();
    double top = Arrays.stream(usable).mapToDouble(i -> sums[i]).max().orElse(1);
    List<Fragment> all =
        Arrays.stream(usable)
            .mapToObj(i -> withIntensity(ions.get(i), BASE_PEAK * sums[i] / top))
            .toList();
    return Fragments.of(Fragments.of(all).subList(0, Math.min(all.size(), rules.maxFragments())));
  }

  private static Fragment withIntensity(Fragment f, double intensity) {
    return new Fragment(f.mz(), (float) intensity, f.type(), f.number(), f.charge(), f.loss());
  }
}
