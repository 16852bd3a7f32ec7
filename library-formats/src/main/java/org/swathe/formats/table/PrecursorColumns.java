package org.swathe.formats.table;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.swathe.assays.assembly.LibraryAssembler;
import org.swathe.base.BadInputException;
import org.swathe.base.io.Table;
import org.swathe.chem.ModifiedSequence;
import org.swathe.chem.Peptide;
import org.swathe.chem.Reading;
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
  private final ProteinColumns proteinColumns;
  private final int[] otherSequences;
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
    proteinColumns = new ProteinColumns(table, library);
    otherSequences =
        IntStream.of(LibraryColumn.MODIFIED_SEQUENCE.allIn(table))
            .filter(column -> column != modifiedSequence && library.reading() == Reading.CURRENT)
            .toArray();
    decoy = LibraryColumn.DECOY.in(table);
    groupId = LibraryColumn.GROUP_ID.in(table);
  }

  private static int firstPresent(int column, int otherwise) {
    return column == Table.ABSENT ? otherwise : column;
  }

  boolean listProteins() {
    return proteinColumns.exist();
  }

  boolean sawTime() {
    return anyTime;
  }

  boolean sawEmptyTime() {
    return emptyTime != null;
  }

  BooleanSupplier change() {
    IntStream own =
        IntStream.of(
            mz, modifiedSequence, sequence, compound, charge, irt, mobility, decoy, groupId);
    return table.changeOf(IntStream.concat(own, proteinColumns.columns()).toArray());
  }

  /** Begins the row's precursor or small molecule in the library. */
  void read() {
    List<Protein> proteins = proteinColumns.read();
    boolean isDecoy =
        Cell.isDecoy(
            table, decoy, decoy == Table.ABSENT ? table.text(groupId) : "", proteins, library);
    String modified = table.text(modifiedSequence);
    int column = modified.isEmpty() ? firstPresent(sequence, modifiedSequence) : modifiedSequence;
    String written = modified.isEmpty() ? table.text(sequence) : modified;
    if ((written.isEmpty() || written.equals("NA")) && !table.text(compound).isEmpty()) {
      library.addCompound(table.text(firstPresent(groupId, compound)), isDecoy);
      return;
    }
    Peptide peptide = Cell.peptide(table, column, library.reading());
    int givenCharge = Cell.charge(table, charge);
    double givenMz = Cell.mz(table, mz);
    library.beginPrecursor(
        new Assay(
            otherSequences.length == 0 ? peptide : fitting(peptide, givenMz, givenCharge),
            givenCharge,
            givenMz,
            time(),
            LibraryAssembler.mobility(table.number(mobility, Double.NaN)),
            proteins,
            isDecoy,
            Fragments.NONE));
  }

  /** Spectronaut has labels only in LabeledPeptide, where Prosit has no modifications at all. */
  private Peptide fitting(Peptide first, double givenMz, int givenCharge) {
    if (LibraryAssembler.fits(first, givenMz, givenCharge)) {
      return first;
    }
    // Names are more exact than IntModifiedPeptide's whole masses, and stand later.
    for (int i = otherSequences.length - 1; i >= 0; i--) {
      Optional<Peptide> other =
          peptideIn(otherSequences[i])
              .filter(one -> one.sequence().equals(first.sequence()))
              .filter(one -> LibraryAssembler.fits(one, givenMz, givenCharge));
      if (other.isPresent()) {
        return other.get();
      }
    }
    return first;
  }

  private Optional<Peptide> peptideIn(int column) {
    try {
      return Optional.of(ModifiedSequence.parse(table.text(column)));
    } catch (IllegalArgumentException notPeptide) {
      return Optional.empty();
    }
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
