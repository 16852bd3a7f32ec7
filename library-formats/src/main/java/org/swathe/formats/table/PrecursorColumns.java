package org.swathe.formats.table;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.swathe.assays.assembly.LibraryAssembler;
import org.swathe.assays.assembly.ProteinLists;
import org.swathe.base.BadInputException;
import org.swathe.base.io.Table;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragments;
import org.swathe.traml.Protein;

/** Reads the cells that all rows of a precursor repeat. */
final class PrecursorColumns {
  private final Table table;
  private final LibraryAssembler library;
  private final int mz;
  private final int modifiedSequence;
  private final int sequence;
  private final int compound;
  private final int charge;
  private final int irt;
  private final int mobility;
  private final int accessions;
  private final int names;
  private final int genes;
  private final int decoy;
  private final int groupId;
  private boolean anyTime;
  private @Nullable BadInputException emptyTime;

  PrecursorColumns(Table table, LibraryAssembler library) {
    this.table = table;
    this.library = library;
    mz = LibraryColumn.PRECURSOR_MZ.requiredIn(table);
    sequence = LibraryColumn.SEQUENCE.in(table);
    compound = LibraryColumn.COMPOUND.in(table);
    modifiedSequence =
        sequence == Table.ABSENT && compound == Table.ABSENT
            ? LibraryColumn.MODIFIED_SEQUENCE.requiredIn(table)
            : LibraryColumn.MODIFIED_SEQUENCE.in(table);
    charge = LibraryColumn.CHARGE.in(table);
    irt = LibraryColumn.IRT.in(table);
    mobility = LibraryColumn.MOBILITY.in(table);
    int protein = LibraryColumn.PROTEIN.in(table);
    int name = LibraryColumn.PROTEIN_NAME.in(table);
    accessions = firstPresent(protein, firstPresent(name, LibraryColumn.UNIPROT.in(table)));
    names = protein == Table.ABSENT ? Table.ABSENT : name;
    genes = LibraryColumn.GENE.in(table);
    decoy = LibraryColumn.DECOY.in(table);
    groupId = LibraryColumn.GROUP_ID.in(table);
  }

  private static int firstPresent(int column, int otherwise) {
    return column == Table.ABSENT ? otherwise : column;
  }

  boolean listProteins() {
    return accessions != Table.ABSENT;
  }

  BooleanSupplier change() {
    return table.changeOf(
        mz,
        modifiedSequence,
        sequence,
        compound,
        charge,
        irt,
        mobility,
        accessions,
        decoy,
        groupId);
  }

  /** Begins the row's precursor or small molecule in the library. */
  void read() {
    List<Protein> proteins =
        library.proteins().parse(table.text(accessions), table.text(names), table.text(genes));
    boolean isDecoy =
        decoy == Table.ABSENT
            ? ProteinLists.areDecoys(proteins) || ProteinLists.namesDecoy(table.text(groupId))
            : table.flag(decoy, ProteinLists.areDecoys(proteins));
    String modified = table.text(modifiedSequence);
    int column = modified.isEmpty() ? firstPresent(sequence, modifiedSequence) : modifiedSequence;
    String written = modified.isEmpty() ? table.text(sequence) : modified;
    if ((written.isEmpty() || written.equals("NA")) && !table.text(compound).isEmpty()) {
      library.addCompound(table.text(firstPresent(groupId, compound)), isDecoy);
      return;
    }
    library.beginPrecursor(
        new Assay(
            Cell.peptide(table, column),
            Cell.charge(table, charge),
            Cell.mz(table, mz),
            time(),
            LibraryAssembler.mobility(table.number(mobility, Double.NaN)),
            proteins,
            isDecoy,
            Fragments.NONE));
  }

  /** A column may be empty throughout, but a gap among times is more likely damage. */
  private double time() {
    double time = table.number(irt, Double.NaN);
    anyTime |= !Double.isNaN(time);
    if (Double.isNaN(time) && emptyTime == null && table.text(irt).isEmpty()) {
      emptyTime = table.error(irt, "the cell is empty", "Give a retention time, or NA for none");
    }
    if (anyTime && emptyTime != null) {
      throw emptyTime;
    }
    return time;
  }
}
