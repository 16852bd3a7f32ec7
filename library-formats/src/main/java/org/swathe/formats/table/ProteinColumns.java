package org.swathe.formats.table;

import java.util.List;
import java.util.stream.IntStream;
import org.swathe.assays.assembly.LibraryAssembler;
import org.swathe.assays.assembly.ProteinLists;
import org.swathe.base.io.Table;
import org.swathe.chem.DecoyNames;
import org.swathe.chem.ProteinId;
import org.swathe.chem.Reading;
import org.swathe.traml.Protein;

/**
 * Reads a row's proteins. Tables often have one column for the proteins that a program inferred and
 * another for all that hold the peptide.
 */
final class ProteinColumns {
  private final Table table;
  private final ProteinLists lists;
  private final int accessions;
  private final int names;
  private final int genes;
  private final int mapped;
  private final int mappedGenes;
  private final int proteotypic;
  private final int[] others;

  /** Beside a ProteinName that is the only other column of proteins, and may be no accession. */
  private final int uniprot;

  private final boolean fromPeakView;

  ProteinColumns(Table table, LibraryAssembler library) {
    this.table = table;
    lists = library.proteins();
    boolean current = library.reading() == Reading.CURRENT;
    int protein = LibraryColumn.PROTEIN.in(table);
    int name = LibraryColumn.PROTEIN_NAME.in(table);
    int ids = LibraryColumn.UNIPROT.in(table);
    mapped = current ? LibraryColumn.MAPPED_PROTEINS.in(table) : Table.ABSENT;
    accessions =
        IntStream.of(protein, name, ids).filter(c -> c != Table.ABSENT).findFirst().orElse(mapped);
    names = protein == Table.ABSENT ? Table.ABSENT : name;
    uniprot = current && accessions == name ? ids : Table.ABSENT;
    genes = LibraryColumn.GENE.in(table);
    mappedGenes = LibraryColumn.MAPPED_GENES.in(table);
    proteotypic = LibraryColumn.PROTEOTYPIC.in(table);
    fromPeakView = table.find("prec_z") != Table.ABSENT;
    others =
        IntStream.concat(
                IntStream.of(LibraryColumn.PROTEIN.allIn(table)), IntStream.of(ids, mapped))
            .filter(column -> current && column != Table.ABSENT && column != accessions)
            .toArray();
  }

  boolean exist() {
    return accessions != Table.ABSENT;
  }

  IntStream columns() {
    return IntStream.concat(IntStream.of(accessions), IntStream.of(others));
  }

  List<Protein> read() {
    String first = table.text(accessions);
    if (ProteinLists.isGiven(table.text(uniprot)) && isNoAccession(first)) {
      String name = ProteinId.parse(first).accession().equals(first) ? first : "";
      boolean repeated = first.equals(table.text(uniprot));
      return lists.parse(table.text(uniprot), repeated ? "" : name, table.text(genes));
    }
    List<Protein> proteins = lists.parse(first, table.text(names), table.text(genes));
    for (int column : others) {
      String text = table.text(column);
      if (!text.equals(first)) {
        proteins = lists.widened(proteins, text, genesOf(column));
      }
    }
    return proteins;
  }

  /**
   * PeakView has a description there, and DIA-NN an entry name. A decoy's mark must not be lost.
   */
  private boolean isNoAccession(String name) {
    return (fromPeakView || name.contains(" ") || ProteinId.isEntryName(name.split(";", 2)[0]))
        && !DecoyNames.isDecoy(name);
  }

  /** DIA-NN names only the inferred proteins' gene, which is all proteins' if it is proteotypic. */
  private String genesOf(int column) {
    if (column == mapped) {
      return table.text(mappedGenes);
    }
    String flag = table.text(proteotypic);
    return flag.equals("1") || flag.equalsIgnoreCase("true") ? table.text(genes) : "";
  }
}
