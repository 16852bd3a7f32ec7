package org.swathe.simulator;

import java.util.SplittableRandom;

/** Random protein sequences. */
final class Sequences {
  /** One letter for each percent of a typical proteome. */
  private static final String POOL =
      "LLLLLLLLLLAAAAAAAAGGGGGGGVVVVVVVEEEEEEESSSSSSSIIIIIIKKKKKK"
          + "RRRRRDDDDDTTTTTPPPPPNNNNQQQQFFFFYYYMMHHCCW";

  /** Paralogs that differ this much share about a fifth of their peptides. */
  private static final double DIVERGENCE = 0.12;

  private Sequences() {}

  static String random(SplittableRandom random) {
    char[] residues = new char[random.nextInt(120, 700)];
    for (int i = 0; i < residues.length; i++) {
      residues[i] = i == 0 ? 'M' : residue(random);
    }
    return new String(residues);
  }

  /** A homologue, whose peptides equal the original's or share fragments with them. */
  static String paralog(String original, SplittableRandom random) {
    char[] residues = original.toCharArray();
    for (int i = 1; i < residues.length; i++) {
      if (random.nextDouble() < DIVERGENCE) {
        residues[i] = residue(random);
      }
    }
    return new String(residues);
  }

  private static char residue(SplittableRandom random) {
    return POOL.charAt(random.nextInt(POOL.length()));
  }
}
