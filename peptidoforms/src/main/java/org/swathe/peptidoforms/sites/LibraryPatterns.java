package org.swathe.peptidoforms.sites;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.swathe.engine.score.LibraryIons;
import org.swathe.rtnorm.Quantiles;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragment;
import org.swathe.traml.Fragments;

/**
 * A site changes how the whole peptide breaks. So where a library lists several isomers, even the
 * ions that they have in common say which a peak is most like.
 */
final class LibraryPatterns {
  /** Libraries miss a fragment's log intensity by about this much. */
  private static final double LIBRARY_SD = 0.4;

  /** The variance of the log height of an ion at the detection floor. */
  private static final double COUNTING = 0.3;

  private static final double DEGREES_OF_FREEDOM = 4;

  /** An ion that is not seen is taken to be this high, over the detection floor. */
  private static final double UNSEEN_HEIGHT = 0.4;

  private LibraryPatterns() {}

  /**
   * By placement, the log likelihood of those ions' heights, less its mean; 0 if it is not listed.
   */
  static double[] fit(IsomerGroup group, PeakIons seen) {
    double[] fits = new double[group.placements.size()];
    int[] listed =
        group.library.stream()
            .mapToInt(assay -> group.placements.indexOf(assay.peptide()))
            .toArray();
    List<Fragment> common = new ArrayList<>();
    for (int i = 0; i < seen.ions().size() && listed.length > 1; i++) {
      SiteIon ion = seen.ions().get(i);
      if (ion.listed()
          && Arrays.stream(listed).allMatch(p -> group.states[p][ion.bond()] == ion.state())) {
        Fragment f = ion.fragment();
        common.add(
            new Fragment(
                f.mz(), seen.seen(i).height(), f.type(), f.number(), f.charge(), f.loss()));
      }
    }
    if (common.size() > 1) {
      double[] own = group.library.stream().mapToDouble(assay -> fit(assay, common)).toArray();
      double mean = Arrays.stream(own).average().orElse(0);
      for (int i = 0; i < own.length; i++) {
        fits[listed[i]] = own[i] - mean;
      }
    }
    return fits;
  }

  private static double fit(Assay assay, List<Fragment> measured) {
    double[] shares =
        measured.stream().mapToDouble(ion -> shareOf(assay.fragments(), ion)).toArray();
    double[] ratios = new double[shares.length];
    Arrays.setAll(ratios, i -> Math.max(UNSEEN_HEIGHT, measured.get(i).intensity()) / shares[i]);
    double scale = Quantiles.median(ratios);
    double sum = 0;
    for (int i = 0; i < shares.length; i++) {
      double height = Math.max(UNSEEN_HEIGHT, measured.get(i).intensity());
      double residual = Math.log(height / Math.max(UNSEEN_HEIGHT, scale * shares[i]));
      double variance = LIBRARY_SD * LIBRARY_SD + COUNTING / height;
      sum -=
          (DEGREES_OF_FREEDOM + 1)
              / 2
              * Math.log1p(residual * residual / variance / DEGREES_OF_FREEDOM);
    }
    return sum;
  }

  /** An ion that the assay leaves out is somewhat weaker than its weakest. */
  private static double shareOf(Fragments fragments, Fragment ion) {
    for (int f = 0; f < fragments.size(); f++) {
      if (fragments.get(f).isSameIon(ion)) {
        return LibraryIons.share(fragments, f);
      }
    }
    return fragments.isEmpty()
        ? 1
        : LibraryIons.share(fragments, fragments.size() - 1) * Math.exp(-LIBRARY_SD);
  }
}
