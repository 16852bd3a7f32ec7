package org.swathe.decoys;

/** How a target's residues become a decoy's. Modifications travel with their residues. */
public enum DecoyMethod {
  /** Shuffles all but the C-terminal residue. */
  SHUFFLE,
  /** Reverses the whole sequence. */
  REVERSE,
  /** Reverses all but the C-terminal residue. */
  PSEUDO_REVERSE,
  /** Replaces the residues next to either end, which changes the precursor's mass. */
  MUTATE,
  /** Shuffles and moves the annotated peaks with it, but leaves unannotated peaks in place. */
  SHUFFLE_REPOSITION
}
