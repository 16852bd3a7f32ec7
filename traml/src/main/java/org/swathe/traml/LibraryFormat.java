package org.swathe.traml;

import java.nio.file.Path;
import org.swathe.traml.assembly.LibraryBuilder;
import org.swathe.traml.table.TransitionTable;

/** The formats that a library is read from. */
enum LibraryFormat {
  TABLE("transition table");

  private final String title;

  LibraryFormat(String title) {
    this.title = title;
  }

  static LibraryFormat of(Path file) {
    return TABLE;
  }

  String title() {
    return title;
  }

  LibraryBuilder read(Path file) {
    LibraryBuilder library = new LibraryBuilder(file);
    TransitionTable.readText(file, library);
    return library;
  }
}
