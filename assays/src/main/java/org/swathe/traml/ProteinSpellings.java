package org.swathe.traml;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.swathe.assays.PrecursorTable;
import org.swathe.chem.ProteinId;

/**
 * Makes one protein of {@code sp|P69776|LPP_ECOLI}, {@code P69776} and {@code LPP_ECOLI}. A library
 * that spells each protein in one way keeps its spellings; in any other, all become accessions.
 */
final class ProteinSpellings {
  private ProteinSpellings() {}

  static void unify(PrecursorTable table) {
    Set<Protein> all = new HashSet<>();
    for (int row = 0; row < table.size(); row++) {
      if (row == 0 || !table.proteins(row).equals(table.proteins(row - 1))) {
        all.addAll(table.proteins(row));
      }
    }
    Map<String, Protein> unified = bySpelling(all);
    if (!unified.isEmpty()) {
      Map<List<Protein>, List<Protein>> lists = new HashMap<>();
      for (int row = 0; row < table.size(); row++) {
        table.setProteins(
            row,
            lists.computeIfAbsent(
                table.proteins(row),
                list ->
                    Protein.distinct(
                        list.stream().map(p -> unified.getOrDefault(p.accession(), p)).toList())));
      }
    }
  }

  /** Empty unless a protein has two spellings. */
  private static Map<String, Protein> bySpelling(Set<Protein> all) {
    Map<String, Protein> parsed = new HashMap<>();
    for (Protein protein : all) {
      ProteinId id = ProteinId.parse(protein.accession());
      String name = protein.name().isEmpty() ? id.name() : protein.name();
      parsed.merge(
          protein.accession(),
          new Protein(id.accession(), name, protein.gene()),
          ProteinSpellings::fuller);
    }
    Map<String, Set<String>> accessionsOfName = new HashMap<>();
    for (Protein protein : parsed.values()) {
      if (parsed.containsKey(protein.name()) && !protein.name().equals(protein.accession())) {
        accessionsOfName
            .computeIfAbsent(protein.name(), n -> new HashSet<>())
            .add(protein.accession());
      }
    }
    accessionsOfName.forEach(
        (name, accessions) -> {
          if (accessions.size() == 1 && ProteinId.isEntryName(name)) {
            parsed.computeIfPresent(
                name, (n, named) -> new Protein(accessions.iterator().next(), n, named.gene()));
          }
        });
    Map<String, Protein> byAccession = new HashMap<>();
    parsed.values().forEach(p -> byAccession.merge(p.accession(), p, ProteinSpellings::fuller));
    if (byAccession.size() == parsed.size()) {
      return Map.of();
    }
    parsed.replaceAll((spelling, p) -> byAccession.getOrDefault(p.accession(), p));
    return parsed;
  }

  private static Protein fuller(Protein one, Protein other) {
    return new Protein(
        one.accession(), later(one.name(), other.name()), later(one.gene(), other.gene()));
  }

  /** Prefers any text to none, whatever the order of the rows. */
  private static String later(String one, String other) {
    return one.compareTo(other) >= 0 ? one : other;
  }
}
