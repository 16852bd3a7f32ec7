package org.swathe.formats.sqlite;

import java.nio.file.Path;
import org.swathe.assays.assembly.LibraryAssembler;
import org.swathe.base.BadInputException;

/** Tells the library formats that are SQLite files apart, by their tables. */
public final class SqliteLibrary {
  private SqliteLibrary() {}

  public static void read(Path file, LibraryAssembler library) {
    Database.read(
        file,
        database -> {
          if (database.has("TRANSITION", "PRODUCT_MZ")) {
            PqpReader.read(database, library);
          } else if (database.has("RefSpectra", "peptideModSeq")) {
            SpectrumTables.readBlib(database, library);
          } else if (database.has("entries", "PeptideModSeq")) {
            SpectrumTables.readDlib(database, library);
          } else {
            throw new BadInputException(
                file,
                "this SQLite file has none of the tables of a library",
                "Give a PQP, blib, dlib or elib file");
          }
        });
  }
}
