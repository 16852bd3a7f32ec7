package org.swathe.assays;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.swathe.traml.Assay;
import org.swathe.traml.Protein;

/**
 * Peptides that differ only by I and L, which no mass spectrum tells apart.
 *
 * @param spellings by the sequence with L for I, then by accession: the protein's own sequence
 */
public record LeucineVariants(Map<String, Map<String, String>> spellings) {
  static final LeucineVariants NONE = new LeucineVariants(Map.of());

  public Optional<String> spellingIn(Protein protein, String sequence) {
    return Optional.ofNullable(spellings.get(sequence.replace('I', 'L')))
        .map(byAccession -> byAccession.get(protein.accession()));
  }

  /**
   * A new table, in which variants are one precursor with the proteins of all. It has the assay of
   * the variant with most fragments, or the first of those. Every precursor of a peptide gets all
   * its proteins.
   */
  public static PrecursorTable merged(PrecursorTable given) {
    PrecursorTable table = given.copy();
    RowGroups families = table.families();
    int[] kept = IntStream.range(0, table.size()).toArray();
    Map<String, Map<String, String>> spellings = new TreeMap<>(given.leucineVariants().spellings);
    for (int family = 0; family < families.count(); family++) {
      int[] rows = families.members(family);
      if (differ(table, rows)) {
        Map<String, String> byAccession = merge(table, rows, kept);
        if (!table.isDecoy(rows[0])) {
          spellings.put(table.isobaricSequence(rows[0]), byAccession);
        }
      } else {
        shareProteins(table, rows);
      }
    }
    table.setLeucineVariants(new LeucineVariants(spellings));
    return table.size() == kept.length
        ? table
        : table.select(Arrays.stream(kept).filter(row -> row != PrecursorTable.NONE).toArray());
  }

  /** A joined library may give a peptide's charges or peptidoforms different proteins. */
  private static void shareProteins(PrecursorTable table, int[] rows) {
    for (int other : rows) {
      if (!table.proteins(other).equals(table.proteins(rows[0]))) {
        List<Protein> all =
            Protein.distinct(
                Arrays.stream(rows).mapToObj(table::proteins).flatMap(List::stream).toList());
        Arrays.stream(rows).forEach(row -> table.setProteins(row, all));
        return;
      }
    }
  }

  private static boolean differ(PrecursorTable table, int[] rows) {
    // Rows are sorted by sequence.
    return rows.length > 1
        && !table.sequence(rows[0]).equals(table.sequence(rows[rows.length - 1]));
  }

  /** Appends the merged precursors, and notes in {@code kept} whose place each takes. */
  private static Map<String, String> merge(PrecursorTable table, int[] rows, int[] kept) {
    Map<String, String> byAccession = new TreeMap<>();
    Map<PrecursorKey, Integer> richest = new HashMap<>();
    List<Protein> all = new ArrayList<>();
    for (int row : rows) {
      all.addAll(table.proteins(row));
      table.proteins(row).forEach(p -> byAccession.putIfAbsent(p.accession(), table.sequence(row)));
      richest.merge(
          table.key(row),
          row,
          (a, b) -> table.fragments(b).size() > table.fragments(a).size() ? b : a);
      kept[row] = PrecursorTable.NONE;
    }
    List<Protein> proteins = Protein.distinct(all);
    for (int row : richest.values()) {
      Assay a = table.get(row);
      kept[row] =
          table.append(
              new Assay(
                  a.peptide(),
                  a.charge(),
                  a.mz(),
                  a.irt(),
                  a.mobility(),
                  proteins,
                  a.decoy(),
                  a.fragments()));
    }
    return byAccession;
  }
}
