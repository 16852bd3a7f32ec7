package org.swathe.formats.table;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.swathe.assays.assembly.ProteinLists;
import org.swathe.base.BadInputException;
import org.swathe.base.io.Table;
import org.swathe.base.io.TableReader;
import org.swathe.chem.Peptide;
import org.swathe.traml.Protein;

/** Reads a table of peptides to predict, whose columns are named as a library's are. */
public final class PeptideTable {
  /** A peptide as listed; its charge is 0 if none is given. */
  public record Row(Peptide peptide, int charge, List<Protein> proteins) {}

  private PeptideTable() {}

  /** The distinct rows, in the file's order. */
  public static List<Row> read(Path file) {
    Set<Row> rows = new LinkedHashSet<>();
    ProteinLists proteins = new ProteinLists();
    try (Table table = TableReader.open(file, LibraryColumn.allNames())) {
      int sequence = sequenceColumn(table);
      int charge = LibraryColumn.CHARGE.in(table);
      int protein = LibraryColumn.PROTEIN.in(table);
      int gene = LibraryColumn.GENE.in(table);
      while (table.next()) {
        Peptide peptide = Cell.peptide(table, sequence);
        if (Double.isNaN(peptide.mass())) {
          throw table.error(
              sequence,
              "a residue or modification of " + peptide + " is unknown",
              "Give a modification by its Unimod accession or its mass, as in K[+42.0106], and"
                  + " leave out peptides with B, X or Z");
        }
        rows.add(
            new Row(
                peptide,
                Cell.charge(table, charge),
                proteins.parse(table.text(protein), "", table.text(gene))));
      }
    }
    if (rows.isEmpty()) {
      throw new BadInputException(file, "it lists no peptide", "Add a row for each");
    }
    return List.copyOf(rows);
  }

  private static int sequenceColumn(Table table) {
    for (int column :
        new int[] {
          LibraryColumn.MODIFIED_SEQUENCE.in(table),
          table.find("Peptide"),
          LibraryColumn.SEQUENCE.in(table)
        }) {
      if (column != Table.ABSENT) {
        return column;
      }
    }
    return LibraryColumn.MODIFIED_SEQUENCE.requiredIn(table);
  }
}
