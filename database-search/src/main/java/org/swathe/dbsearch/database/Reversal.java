package org.swathe.dbsearch.database;

import org.swathe.chem.Enzyme;

/** How a protein becomes the chain that its decoys are cut from. */
enum Reversal {
  /**
   * Unlike shuffled proteins, reversed ones are as redundant as the targets; unlike reversed
   * peptides, theirs do not all inherit a target's mass and retention time.
   */
  PROTEINS,
  /** Between cleavage sites, for entries that are themselves peptides or have their reversals. */
  PEPTIDES;

  /** The initial methionine stays, so that decoys have as many protein N-termini as targets. */
  String apply(String protein, Enzyme enzyme) {
    char[] chain = protein.toCharArray();
    int from = protein.startsWith("M") ? 1 : 0;
    if (this == PROTEINS) {
      reverse(chain, from, chain.length);
      return new String(chain);
    }
    for (int to = 1; to <= chain.length; to++) {
      if (to == chain.length || enzyme.cuts(protein.charAt(to - 1), protein.charAt(to))) {
        // The residues that make the sites stay; no enzyme cuts after an alanine of itself.
        boolean cutsBefore = from < to && enzyme.cuts('A', protein.charAt(from));
        reverse(chain, cutsBefore ? from + 1 : from, to - 1);
        from = to;
      }
    }
    return new String(chain);
  }

  private static void reverse(char[] chain, int from, int to) {
    for (int low = from, high = to - 1; low < high; low++, high--) {
      char residue = chain[low];
      chain[low] = chain[high];
      chain[high] = residue;
    }
  }
}
