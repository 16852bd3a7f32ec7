package org.swathe.base.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.swathe.base.BadInputException;
import org.swathe.base.Workers;

/** Reads a large text table on all threads, as parts that are cut at line ends. */
public final class TableParts {
  private static final int PART_BYTES = 2 << 20;

  private record Read<T>(T value, DecimalParser decimals) {}

  private TableParts() {}

  /**
   * What the reader makes of each part, in order. A part knows neither its line numbers nor whether
   * it was cut inside quotes. So the result is empty if there is any fault, and the table is then
   * to be read row by row.
   */
  public static <T> Optional<List<T>> read(
      TableReader table, Workers workers, Function<Table, T> reader) {
    List<T> values = new ArrayList<>();
    DecimalParser marks = new DecimalParser();
    try {
      List<TableReader> parts = cut(table, workers.threads());
      while (!parts.isEmpty()) {
        List<TableReader> current = parts;
        List<TableReader> following = new ArrayList<>();
        List<Read<T>> read = new ArrayList<>();
        workers.together(
            () -> following.addAll(cut(table, 2 * workers.threads())),
            () ->
                read.addAll(
                    workers.map(
                        current.size(),
                        i -> new Read<>(reader.apply(current.get(i)), current.get(i).decimals()))));
        for (Read<T> part : read) {
          values.add(part.value());
          marks.noteMarksOf(part.decimals());
        }
        parts = following;
      }
    } catch (BadInputException fault) {
      return Optional.empty();
    }
    return marks.sawBothMarks() ? Optional.empty() : Optional.of(values);
  }

  private static List<TableReader> cut(TableReader table, int count) {
    List<TableReader> parts = new ArrayList<>();
    while (parts.size() < count) {
      TableReader part = table.nextPart(PART_BYTES);
      if (part == null) {
        break;
      }
      parts.add(part);
    }
    return parts;
  }
}
