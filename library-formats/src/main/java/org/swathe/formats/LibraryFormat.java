package org.swathe.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.file.Path;
import org.swathe.assays.assembly.LibraryAssembler;
import org.swathe.base.BadInputException;
import org.swathe.base.Workers;
import org.swathe.base.io.InputFile;
import org.swathe.base.io.TextFile;
import org.swathe.chem.Reading;
import org.swathe.formats.parquet.ParquetRows;
import org.swathe.formats.spectral.MrmReader;
import org.swathe.formats.spectral.MspReader;
import org.swathe.formats.spectral.MzSpecLibReader;
import org.swathe.formats.sqlite.SqliteLibrary;
import org.swathe.formats.table.TransitionTable;
import org.swathe.traml.xml.TramlReader;

/** The formats that a library is read from. They are told by content, as extensions mislead. */
enum LibraryFormat {
  TABLE("transition table"),
  TRAML("TraML"),
  PARQUET("Parquet"),
  SQLITE("SQLite"),
  MSP("MSP or sptxt"),
  MRM("SpectraST transitions"),
  MZSPECLIB("mzSpecLib");

  private static final int HEAD_BYTES = 512;

  private final String title;

  LibraryFormat(String title) {
    this.title = title;
  }

  static LibraryAssembler read(Path file, Reading reading, Workers workers) {
    LibraryFormat format = of(file);
    LibraryAssembler library = new LibraryAssembler(file, reading, workers);
    library.nameFormat(format.title);
    switch (format) {
      case TABLE -> TransitionTable.readText(file, library);
      case TRAML -> TramlReader.read(file, library);
      case PARQUET ->
          library.countTransitions(
              ParquetRows.read(file, table -> TransitionTable.read(table, library)));
      case SQLITE -> SqliteLibrary.read(file, library);
      case MSP -> MspReader.read(file, library);
      case MRM -> MrmReader.read(file, library);
      case MZSPECLIB -> MzSpecLibReader.read(file, library);
    }
    return library;
  }

  private static LibraryFormat of(Path file) {
    String head = new String(InputFile.head(file, HEAD_BYTES), ISO_8859_1);
    if (head.startsWith("SQLite format 3")) {
      return SQLITE;
    } else if (ParquetRows.recognises(file)) {
      return PARQUET;
    }
    // Without byte-order marks, the zeros of UTF-16 and leading space.
    String letters = head.replaceAll("[^!-~]", "");
    if (letters.startsWith("<")) {
      return letters.startsWith("<mzSpecLib") ? MZSPECLIB : TRAML;
    }
    String line = firstLine(file);
    if (line.indexOf(0) >= 0 || line.startsWith(">") || line.startsWith("{")) {
      throw new BadInputException(
          file,
          "this is no library format that can be read",
          "Give TraML, a table, PQP, sptxt, MSP, blib, dlib, elib or mzSpecLib text;"
              + " DIA-NN saves a .speclib as a table with --out-lib");
    } else if (MspReader.beginsEntry(line)) {
      return MSP;
    }
    return MrmReader.isRow(line) ? MRM : TABLE;
  }

  private static String firstLine(Path file) {
    try (TextFile text = TextFile.open(file)) {
      String line = text.readLine();
      while (line != null && (line.isBlank() || line.startsWith("#"))) {
        line = text.readLine();
      }
      return line == null ? "" : line.stripLeading();
    }
  }
}
