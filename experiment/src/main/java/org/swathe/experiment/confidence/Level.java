package org.swathe.experiment.confidence;

import java.util.HashMap;
import java.util.Map;

/**
 * The things that error rates are stated for (precursors, peptides or protein groups), as numbers.
 *
 * @param entryOf by assay, what it is evidence for or against; {@link #NO_ENTRY} if for nothing
 */
public record Level(int[] entryOf, int entries) {
  public static final int NO_ENTRY = -1;

  public static Level precursors(Contenders library) {
    return new Level(library.rival(), library.size());
  }

  /** Sequences, whatever their charge and modifications. */
  public static Level peptides(Contenders library) {
    Map<String, Integer> numbers = new HashMap<>(library.size());
    int[] entryOf = new int[library.size()];
    for (int assay = 0; assay < entryOf.length; assay++) {
      int rival = library.rival()[assay];
      if (rival < assay) {
        entryOf[assay] = entryOf[rival];
      } else {
        String sequence = library.assays().get(rival).peptide().sequence();
        Integer known = numbers.putIfAbsent(sequence, numbers.size());
        entryOf[assay] = known == null ? numbers.size() - 1 : known;
      }
    }
    return new Level(entryOf, numbers.size());
  }
}
