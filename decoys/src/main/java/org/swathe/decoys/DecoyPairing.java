package org.swathe.decoys;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.swathe.traml.Assay;

/** Finds the targets that a library's own decoys were made from, by what generators preserve. */
final class DecoyPairing {
  private static final int NONE = -1;

  private record Trait(int charge, int length, double irt, double value) {
    Trait(Assay assay, double value) {
      this(assay.charge(), assay.peptide().length(), assay.irt(), value);
    }
  }

  private DecoyPairing() {}

  /** For each decoy, the place of its target, or -1. */
  static int[] targetsOf(List<Assay> decoys, List<Assay> targets) {
    if (decoys.isEmpty()) {
      return new int[0];
    }
    int[] paired = by(assay -> new Trait(assay, Math.rint(assay.mz() * 1000)), decoys, targets);
    // A method that changes the mass still keeps the intensities.
    int[] alike = by(assay -> new Trait(assay, intensityPrint(assay)), decoys, targets);
    for (int i = 0; i < paired.length; i++) {
      paired[i] = paired[i] == NONE ? alike[i] : paired[i];
    }
    return paired;
  }

  private static int[] by(Function<Assay, Trait> trait, List<Assay> decoys, List<Assay> targets) {
    Map<Trait, Integer> places = new HashMap<>();
    for (int i = 0; i < targets.size(); i++) {
      places.merge(trait.apply(targets.get(i)), i, (one, another) -> NONE);
    }
    return decoys.stream()
        .mapToInt(decoy -> places.getOrDefault(trait.apply(decoy), NONE))
        .toArray();
  }

  private static double intensityPrint(Assay assay) {
    double print = 0;
    for (int i = 0; i < assay.fragments().size(); i++) {
      print += (i + 1.0) * assay.fragments().intensity(i);
    }
    return print;
  }
}
