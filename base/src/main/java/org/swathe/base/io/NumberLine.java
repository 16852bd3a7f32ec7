package org.swathe.base.io;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A line of a typed list of numbers. Such a list may lack a header and mix tabs with spaces, so
 * each line is split by itself. Quotes and numbers are read as in any table.
 *
 * @param line its place in the file, from 1
 * @param spaced whether spaces separate the cells, so that a name of two words is two cells
 */
public record NumberLine(long line, List<String> cells, boolean spaced) {
  private static final Pattern SPACES = Pattern.compile("(?U)[\\s\"]+");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<=\\d),(?=\\d)");

  /** The next line that is not empty, or null after the last. */
  public static @Nullable NumberLine next(TextFile text) {
    for (String raw = text.readLine(); raw != null; raw = text.readLine()) {
      NumberLine line = split(text, raw.strip());
      if (!line.cells.stream().allMatch(String::isEmpty)) {
        return line;
      }
    }
    return null;
  }

  /** By the first separator that gives two numbers, or else by the first that the line has. */
  private static NumberLine split(TextFile text, String raw) {
    List<String> words = SPACES.splitAsStream(raw).filter(word -> !word.isEmpty()).toList();
    boolean decimalCommas =
        words.size() > 1 && !DECIMAL_COMMA.matcher(raw).replaceAll("").contains(",");
    List<NumberLine> readings = new ArrayList<>();
    for (char separator : (decimalCommas ? "\t;|" : "\t;|,").toCharArray()) {
      Cells cells = new Cells(text, separator);
      if (raw.indexOf(separator) >= 0 && cells.split()) {
        List<String> texts = IntStream.range(0, cells.count()).mapToObj(cells::text).toList();
        readings.add(new NumberLine(text.lineNumber(), texts, false));
      }
    }
    readings.add(new NumberLine(text.lineNumber(), words, true));
    return readings.stream().filter(line -> line.numbers() > 1).findFirst().orElse(readings.get(0));
  }

  /** Empty if the line has no such cell. */
  public String text(int cell) {
    return cell < cells.size() ? cells.get(cell) : "";
  }

  /** NaN unless the cell is a number. */
  public double number(int cell) {
    return new DecimalParser().parseFormatted(text(cell));
  }

  /** How many of the cells are numbers. */
  public long numbers() {
    return IntStream.range(0, cells.size()).filter(cell -> !Double.isNaN(number(cell))).count();
  }
}
