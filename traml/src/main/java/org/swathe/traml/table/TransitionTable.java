package org.swathe.traml.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.swathe.base.io.Table;
import org.swathe.base.io.TableReader;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragment;
import org.swathe.traml.Fragments;
import org.swathe.traml.assembly.LibraryBuilder;

/** Reads a library that has a row for each transition, in any dialect that {@link Column} knows. */
public final class TransitionTable {
  private TransitionTable() {}

  public static void readText(Path file, LibraryBuilder library) {
    try (Table table = TableReader.open(file, Column.allNames())) {
      read(table, library);
    }
  }

  public static void read(Table table, LibraryBuilder library) {
    PrecursorColumns precursors = new PrecursorColumns(table, library);
    FragmentColumns fragmentColumns = new FragmentColumns(table);
    BooleanSupplier precursorChanges = precursors.change();
    List<Fragment> fragments = new ArrayList<>();
    Assay precursor = null;
    while (table.next()) {
      if (precursorChanges.getAsBoolean()) {
        finish(precursor, fragments, library);
        precursor = precursors.read();
      }
      if (fragmentColumns.detects()) {
        fragments.add(fragmentColumns.read());
      }
      library.countTransitions(1);
    }
    finish(precursor, fragments, library);
    if (precursors.listProteins()) {
      library.countListedProteins();
    }
  }

  private static void finish(
      @Nullable Assay precursor, List<Fragment> fragments, LibraryBuilder library) {
    if (precursor != null) {
      library.addTransitions(precursor.withFragments(Fragments.of(fragments)));
    }
    fragments.clear();
  }
}
