package org.swathe.assays.assembly;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.swathe.chem.IonType;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragment;
import org.swathe.traml.Fragments;

/** Makes one fragment of an ion that is listed twice, with its m/z rounded differently. */
final class RepeatedIons {
  /** Covers an m/z with one decimal. */
  private static final double SAME_ION_TH = 0.06;

  /** Peaks that no ion explains are one only within the rounding of three decimals. */
  private static final double SAME_PEAK_TH = 0.00051;

  private RepeatedIons() {}

  static boolean occurIn(Fragments fragments) {
    for (int i = 1; i < fragments.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (areOne(fragments, i, j)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Each keeps the higher intensity, so that two scales do not mix, and the more exact m/z. */
  static Assay merged(Assay assay) {
    Fragments given = assay.fragments();
    PossibleIons possible = new PossibleIons(assay);
    BitSet repeats = new BitSet();
    List<Fragment> kept = new ArrayList<>();
    for (int i = 0; i < given.size(); i = repeats.nextClearBit(i + 1)) {
      Fragment ion = given.get(i);
      double exact = possible.mz(ion);
      for (int j = i + 1; j < given.size(); j++) {
        if (areOne(given, i, j)) {
          repeats.set(j);
          ion =
              Math.abs(given.mz(j) - exact) < Math.abs(ion.mz() - exact)
                  ? ion.at(given.mz(j))
                  : ion;
        }
      }
      kept.add(ion);
    }
    return assay.withFragments(Fragments.of(kept));
  }

  private static boolean areOne(Fragments f, int i, int j) {
    double apart = Math.abs(f.mz(i) - f.mz(j));
    if (apart > SAME_ION_TH) {
      return false;
    } else if (f.type(i) == IonType.UNKNOWN || f.type(j) == IonType.UNKNOWN) {
      return apart < SAME_PEAK_TH;
    }
    return f.type(i) == f.type(j)
        && f.number(i) == f.number(j)
        && f.charge(i) == f.charge(j)
        && f.loss(i) == f.loss(j);
  }
}
