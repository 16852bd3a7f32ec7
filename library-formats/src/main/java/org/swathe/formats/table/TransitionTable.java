package org.swathe.formats.table;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.swathe.assays.assembly.LibraryAssembler;
import org.swathe.base.BadInputException;
import org.swathe.base.io.Table;
import org.swathe.base.io.TableParts;
import org.swathe.base.io.TableReader;
import org.swathe.chem.Reading;
import org.swathe.traml.Fragment;

/**
 * Reads a library that has a row for each transition, in any dialect that {@link LibraryColumn}
 * knows.
 */
public final class TransitionTable {
  private record Part(
      LibraryAssembler library,
      long rows,
      boolean listsProteins,
      boolean sawTime,
      boolean sawEmptyTime) {}

  private TransitionTable() {}

  public static void readText(Path file, LibraryAssembler library) {
    try (TableReader table = TableReader.open(file, LibraryColumn.allNames())) {
      if (table.find(LibraryColumn.allNames()) == Table.ABSENT) {
        throw new BadInputException(
            file,
            "its format is not recognised: it begins with "
                + Table.quote(String.join(" ", table.header())),
            "Check that it is the right file. A library table needs a header with PrecursorMz,"
                + " ProductMz, LibraryIntensity and a sequence");
      }
      if (library.reading() == Reading.CURRENT && readInParts(table, library)) {
        return;
      }
    }
    try (Table table = TableReader.open(file, LibraryColumn.allNames())) {
      library.countTransitions(read(table, library));
    }
  }

  /** False, with the library untouched, if the table has a fault or no rows. */
  private static boolean readInParts(TableReader table, LibraryAssembler library) {
    List<Part> parts =
        TableParts.read(table, library.workers(), rows -> readPart(rows, library.part()))
            .orElse(List.of());
    if (parts.isEmpty()
        || (parts.stream().anyMatch(Part::sawTime)
            && parts.stream().anyMatch(Part::sawEmptyTime))) {
      return false;
    }
    for (Part part : parts) {
      library.join(part.library());
      library.countTransitions(part.rows());
    }
    if (parts.get(0).listsProteins()) {
      library.countListedProteins();
    }
    return true;
  }

  /** Returns the number of rows. */
  public static long read(Table table, LibraryAssembler library) {
    Part whole = readPart(table, library);
    if (whole.listsProteins()) {
      library.countListedProteins();
    }
    return whole.rows();
  }

  private static Part readPart(Table table, LibraryAssembler library) {
    PrecursorColumns precursor = new PrecursorColumns(table, library);
    FragmentColumns fragment = new FragmentColumns(table);
    BooleanSupplier precursorChanges = precursor.change();
    long rows = 0;
    for (; table.next(); rows++) {
      if (precursorChanges.getAsBoolean()) {
        precursor.read();
      }
      Fragment read = fragment.detects() ? fragment.read() : null;
      if (read != null) {
        library.addFragment(read);
      }
    }
    return new Part(
        library, rows, precursor.listProteins(), precursor.sawTime(), precursor.sawEmptyTime());
  }
}
