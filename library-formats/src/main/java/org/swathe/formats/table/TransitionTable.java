package org.swathe.formats.table;

import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.swathe.assays.assembly.LibraryAssembler;
import org.swathe.base.BadInputException;
import org.swathe.base.io.Table;
import org.swathe.base.io.TableReader;
import org.swathe.traml.Fragment;

/**
 * Reads a library that has a row for each transition, in any dialect that {@link LibraryColumn}
 * knows.
 */
public final class TransitionTable {
  private TransitionTable() {}

  public static void readText(Path file, LibraryAssembler library) {
    try (Table table = TableReader.open(file, LibraryColumn.allNames())) {
      if (table.find(LibraryColumn.allNames()) == Table.ABSENT) {
        throw new BadInputException(
            file,
            "its format is not recognised: it begins with "
                + Table.quote(String.join(" ", table.header())),
            "Check that it is the right file. A library table needs a header with PrecursorMz,"
                + " ProductMz, LibraryIntensity and a sequence");
      }
      library.countTransitions(read(table, library));
    }
  }

  /** Returns the number of rows. */
  public static long read(Table table, LibraryAssembler library) {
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
    if (precursor.listProteins()) {
      library.countListedProteins();
    }
    return rows;
  }
}
