package org.swathe.formats.table;

import java.util.List;
import org.swathe.assays.assembly.LibraryAssembler;
import org.swathe.base.io.Table;
import org.swathe.chem.ModifiedSequence;
import org.swathe.chem.Peptide;
import org.swathe.chem.Reading;
import org.swathe.traml.Protein;

/** Reads and checks the kinds of value that a library's cells hold. */
public final class Cell {
  private Cell() {}

  public static Peptide peptide(Table table, int column) {
    return peptide(table, column, Reading.CURRENT);
  }

  public static Peptide peptide(Table table, int column, Reading reading) {
    try {
      return ModifiedSequence.parse(table.text(column), reading);
    } catch (IllegalArgumentException e) {
      throw table.error(column, String.valueOf(e.getMessage()), "Correct the cell");
    }
  }

  public static double mz(Table table, int column) {
    double value = table.number(column);
    if (!LibraryAssembler.isMz(value)) {
      throw table.error(
          column, Table.quote(table.text(column)) + " is not an m/z", "Correct the cell");
    }
    return value;
  }

  /** Zero if it is not known, which some programs write as -1. */
  public static int charge(Table table, int column) {
    int value = table.integer(column, 0);
    if (value < -1 || value > LibraryAssembler.MAX_CHARGE) {
      throw table.error(
          column,
          value + " is not a charge",
          "Give a charge from 1 to " + LibraryAssembler.MAX_CHARGE);
    }
    return Math.max(value, 0);
  }

  /** By the flag in this column or, where there is none, by the names. */
  public static boolean isDecoy(
      Table table, int column, String id, List<Protein> proteins, LibraryAssembler library) {
    if (column != Table.ABSENT) {
      boolean flag = table.flag(column, false);
      if (flag || !table.flag(column, true)) {
        return flag;
      }
    }
    return library.decoyMarks().mark(id, proteins);
  }
}
