package org.swathe.experiment.protein;

/**
 * Proteins that the identified peptides cannot tell apart. The texts are lists joined by {@code ;}.
 *
 * @param observablePeptides iBAQ's divisor; 0 if the sequence is unknown
 */
public record ProteinGroup(String accessions, String names, String genes, int observablePeptides) {

  /** For a precursor whose library names no protein. */
  public static final ProteinGroup NONE = new ProteinGroup("", "", "", 0);
}
