package org.swathe.formats.spectral;

import java.nio.file.Path;
import org.swathe.assays.assembly.LibraryAssembler;
import org.swathe.base.io.Table;
import org.swathe.base.io.TextFile;
import org.swathe.traml.Assay;

/** Reads SpectraST's transition list, a table without a header. */
public final class MrmReader {
  private static final int PRECURSOR_MZ = 3;
  private static final int TIME = 4;
  private static final int FRAGMENT_MZ = 5;
  private static final int INTENSITY = 6;
  private static final int ANNOTATION = 7;
  private static final int PEPTIDE = 9;
  private static final int PROTEINS = 12;

  private MrmReader() {}

  public static boolean isRow(String line) {
    String[] cells = line.split("\t", PROTEINS + 2);
    return cells.length > PROTEINS && cells[PEPTIDE].matches("\\S+/\\d");
  }

  public static void read(Path file, LibraryAssembler library) {
    try (TextFile text = TextFile.open(file)) {
      for (String line = text.readLine(); line != null; line = text.readLine()) {
        if (!line.isBlank() && !line.startsWith("#")) {
          row(line, text, library);
        }
      }
    }
    library.countListedProteins();
  }

  private static void row(String line, TextFile text, LibraryAssembler library) {
    String[] cells = line.split("\t", PROTEINS + 2);
    Entry entry = new Entry(text, library);
    if (cells.length > PROTEINS) {
      entry.name(cells[PEPTIDE]);
      entry.mz = entry.mzOf(cells[PRECURSOR_MZ]);
      // Seconds, followed by the iRT in brackets if there is one.
      entry.irt =
          entry.number(cells[TIME].substring(cells[TIME].indexOf('(') + 1).replace(")", ""));
      entry.proteins = library.proteins().parse(cells[PROTEINS], "", "");
    }
    Assay precursor = entry.assay();
    if (precursor == null) {
      throw text.error(Table.quote(line) + " is not a peptide's transition", "Correct the line");
    }
    library.beginPrecursor(precursor);
    library.addFragment(entry.fragment(cells[FRAGMENT_MZ], cells[INTENSITY], cells[ANNOTATION]));
    library.countTransitions(1);
  }
}
