package org.swathe.assays;

import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import org.swathe.base.BadInputException;
import org.swathe.chem.IonType;
import org.swathe.chem.NeutralLoss;
import org.swathe.traml.Assay;
import org.swathe.traml.AssayLibrary;
import org.swathe.traml.Fragment;
import org.swathe.traml.Fragments;

/**
 * Selects the most intense of each assay's specific fragments.
 *
 * @param minFragments an assay left with fewer is dropped
 * @param minResidues the length of the shortest fragment, as shorter ones are common to many
 * @param losses whether fragments with a neutral loss may stay
 */
public record TransitionFilter(
    int minFragments,
    int maxFragments,
    int minResidues,
    double minMz,
    double maxMz,
    Set<IonType> types,
    boolean losses) {

  /** As in Bruderer et al. 2016. */
  public static final TransitionFilter DEFAULTS =
      new TransitionFilter(3, 6, 3, 300, 1800, Set.of(IonType.B, IonType.Y), false);

  public TransitionFilter {
    if (minFragments < 1 || maxFragments < minFragments || !(minMz < maxMz)) {
      throw new BadInputException(
          "A filter needs at least one fragment, and each minimum below its maximum.");
    }
    types = Set.copyOf(types);
  }

  /**
   * The filtered library.
   *
   * @param isolatedTogether tells whether a fragment's m/z, second, lies in the window of a
   *     precursor's, first, where unfragmented precursors drown it
   */
  public AssayLibrary apply(AssayLibrary library, BiPredicate<Double, Double> isolatedTogether) {
    PrecursorTable kept = new PrecursorTable();
    for (Assay assay : library.assays()) {
      List<Fragment> fragments =
          assay.fragments().stream()
              .filter(f -> accepts(f) && !isolatedTogether.test(assay.mz(), f.mz()))
              .limit(maxFragments)
              .toList();
      if (fragments.size() >= minFragments) {
        kept.append(assay.withFragments(Fragments.of(fragments)));
      }
    }
    return AssayLibrary.of(kept);
  }

  private boolean accepts(Fragment fragment) {
    return types.contains(fragment.type())
        && (fragment.number() >= minResidues || fragment.type() == IonType.UNKNOWN)
        && fragment.mz() >= minMz
        && fragment.mz() <= maxMz
        && (losses || fragment.loss() == NeutralLoss.NONE);
  }
}
