package org.swathe.dbsearch.search;

import java.util.BitSet;
import java.util.List;
import org.swathe.dbsearch.database.PeptideDatabase;

/**
 * Scores hits by the other confident peptides of their protein. A decoy is credited with those of
 * the protein that it is the reversal of, so a false target gains no more than a decoy does.
 */
final class Siblings {
  private Siblings() {}

  static void score(List<Hit> hits, List<Hit> confident, PeptideDatabase database) {
    int[] peptides = new int[database.proteins().size()];
    BitSet counted = new BitSet();
    for (Hit hit : confident) {
      if (!counted.get(database.sequence(hit.form()))) {
        counted.set(database.sequence(hit.form()));
        for (int protein : database.proteinsOf(hit.form())) {
          peptides[protein]++;
        }
      }
    }
    for (Hit hit : hits) {
      int most = 0;
      for (int protein : database.proteinsOf(hit.form())) {
        most = Math.max(most, peptides[protein]);
      }
      int own = counted.get(database.sequence(hit.form())) ? 1 : 0;
      hit.set(PsmScore.SIBLINGS, Math.log(1 + most - own));
    }
  }
}
