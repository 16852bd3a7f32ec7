package org.swathe.experiment.protein;

/**
 * Proteins that the identified peptides cannot tell apart. The texts are lists joined by {@code ;}.
 *
 * @param observablePeptides iBAQ's divisor; 0 if the sequence is unknown
 * @param contaminant whether any of them is in a file of contaminants
 */
public record ProteinGroup(
    String accessions, String names, String genes, int observablePeptides, boolean contaminant) {

  /** For a precursor whose library names no protein. */
  public static final ProteinGroup NONE = new ProteinGroup("", "", "", 0);

  /** A group that is no contaminant. */
  public ProteinGroup(String accessions, String names, String genes, int observablePeptides) {
    this(accessions, names, genes, observablePeptides, false);
  }
}
