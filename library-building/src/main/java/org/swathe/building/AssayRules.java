package org.swathe.building;

import org.swathe.base.BadInputException;
import org.swathe.traml.Fragment;

/**
 * Which fragments make an assay.
 *
 * @param minFragments a precursor with fewer is left out
 * @param minResidues smaller ions are common to too many peptides
 */
public record AssayRules(
    int minFragments, int maxFragments, int minResidues, double minMz, double maxMz) {

  /** Those of Bruderer et al. 2016. */
  public static final AssayRules DEFAULTS = new AssayRules(3, 6, 3, 300, 1800);

  public AssayRules {
    if (minFragments < 1 || maxFragments < minFragments) {
      throw new BadInputException(
          "%s to %s fragments allow no assay. Give a minimum from 1 up to the maximum."
              .formatted(minFragments, maxFragments));
    }
  }

  public AssayRules withFragments(int min, int max) {
    return new AssayRules(min, max, minResidues, minMz, maxMz);
  }

  boolean admits(Fragment fragment) {
    return fragment.number() >= minResidues && fragment.mz() >= minMz && fragment.mz() <= maxMz;
  }
}
