package org.swathe.base.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.swathe.base.BadInputException;

/** Which line of a text table is its header, and what separates the cells. */
record TableLayout(long headerLine, char separator) {
  /** Room for a title and a block of comments above the header. */
  private static final int LINES_SEARCHED = 100;

  private static final char[] SEPARATORS = {'\t', ';', ',', '|'};

  /**
   * The header is the first line to name the most known columns. If none is named, it is the first
   * that is no comment and has several cells, or else simply the first.
   */
  static TableLayout sniff(Path file, String... knownColumns) {
    Set<String> known = new HashSet<>(Arrays.stream(knownColumns).map(Table::key).toList());
    TableLayout best = null;
    int bestRank = 0;
    int bestWidth = 0;
    try (TextFile text = TextFile.open(file)) {
      while (text.lineNumber() < LINES_SEARCHED && text.next()) {
        for (char separator : SEPARATORS) {
          Cells cells = new Cells(text, separator);
          int rank = cells.split() ? rank(cells, known) : 0;
          boolean sameLine = best != null && best.headerLine == text.lineNumber();
          if (rank > bestRank || (sameLine && rank == bestRank && cells.count() > bestWidth)) {
            best = new TableLayout(text.lineNumber(), separator);
            bestRank = rank;
            bestWidth = cells.count();
          }
        }
      }
    }
    if (best == null) {
      throw new BadInputException(
          file, "the file is empty", "Check that it was saved or copied whole");
    }
    return best;
  }

  private static int rank(Cells cells, Set<String> known) {
    int named = 0;
    int filled = 0;
    for (int cell = 0; cell < cells.count(); cell++) {
      if (!cells.isEmpty(cell)) {
        filled++;
        named += known.contains(Table.key(cells.text(cell))) ? 1 : 0;
      }
    }
    return named > 0 ? 2 + named : Math.min(filled, cells.text(0).startsWith("#") ? 1 : 2);
  }
}
