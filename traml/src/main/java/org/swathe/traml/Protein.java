package org.swathe.traml;

/** A protein as a library names it. The name and the gene are empty where it gives none. */
public record Protein(String accession, String name, String gene) {
  public static Protein of(String accession) {
    return new Protein(accession, "", "");
  }
}
