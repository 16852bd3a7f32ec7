package org.swathe.dbsearch.search;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.swathe.dbsearch.database.PeptideDatabase;

/**
 * Scores hits by the other confident peptides of their protein. A decoy is credited with those of
 * the protein that it is the reversal of, so a false target gains no more than a decoy does.
 */
public final class Siblings {
  private final PeptideDatabase database;
  private final int[] peptides;
  private final BitSet counted = new BitSet();

  /** Counts the forms of the confident targets. */
  public Siblings(IntStream confident, PeptideDatabase database) {
    this.database = database;
    peptides = new int[database.proteins().size()];
    confident.forEach(this::count);
  }

  static void score(List<Hit> hits, List<Hit> confident, PeptideDatabase database) {
    Siblings siblings = new Siblings(confident.stream().mapToInt(Hit::form), database);
    hits.forEach(hit -> hit.set(PsmScore.SIBLINGS, siblings.score(hit.form())));
  }

  public double score(int form) {
    int most = 0;
    for (int protein : database.proteinsOf(form)) {
      most = Math.max(most, peptides[protein]);
    }
    int own = counted.get(database.sequence(form)) ? 1 : 0;
    return Math.log(1 + Math.max(0, most - own));
  }

  private void count(int form) {
    if (!counted.get(database.sequence(form))) {
      counted.set(database.sequence(form));
      for (int protein : database.proteinsOf(form)) {
        // In a file of peptides only decoys would have a sibling, and that would give them away.
        peptides[protein] += database.isWhole(form, protein) ? 0 : 1;
      }
    }
  }
}
