package org.swathe.traml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A protein as a library names it. The name and the gene are empty where it gives none. */
public record Protein(String accession, String name, String gene) {
  private static final Comparator<Protein> BEST_NAMED_FIRST =
      Comparator.comparing(Protein::accession)
          .thenComparing(Protein::gene, Comparator.reverseOrder())
          .thenComparing(Protein::name, Comparator.reverseOrder());

  public static Protein of(String accession) {
    return new Protein(accession, "", "");
  }

  /** One protein for each accession, in the order of the accessions. */
  public static List<Protein> distinct(List<Protein> proteins) {
    if (proteins.size() < 2) {
      return List.copyOf(proteins);
    }
    List<Protein> distinct = new ArrayList<>();
    for (Protein protein : proteins.stream().sorted(BEST_NAMED_FIRST).toList()) {
      if (distinct.isEmpty()
          || !distinct.get(distinct.size() - 1).accession.equals(protein.accession)) {
        distinct.add(protein);
      }
    }
    return List.copyOf(distinct);
  }
}
