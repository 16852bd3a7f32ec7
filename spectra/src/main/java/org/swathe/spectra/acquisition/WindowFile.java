package org.swathe.spectra.acquisition;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.swathe.base.BadInputException;
import org.swathe.base.io.InputFile;
import org.swathe.base.io.NumberLine;
import org.swathe.base.io.Table;
import org.swathe.base.io.TextFile;
import org.swathe.spectra.IsolationWindow;

/** Reads a list of isolation windows. Its header is optional, and free in its wording. */
public final class WindowFile {
  private static final String REMEDY =
      "Give a lower and an upper m/z on each line, under the headers Start and End";

  /** No instrument isolates below this, so such a number is an index or has lost its thousands. */
  private static final double MIN_MZ = 10;

  private static final int MAX_HEADING_LINES = 100;
  private static final int HEAD_BYTES = 2048;

  /** What stands in a number's place: a mistyped one, or the mark of a missing or failed one. */
  private static final Pattern FAILED_NUMBER =
      Pattern.compile("(?i)[-+]?\\d.*|n/?a|nan|null|none|[-+]?inf|[-?]+|#(n/?[av]|\\S+[!?])");

  /** Libraries, too, may have lines of two numbers, or columns named Start and End. */
  private static final Pattern OTHER_FORMAT =
      Pattern.compile(
          "(?im)\\A\\s*(<|SQLite|PAR1)|^(Name:|### )|(product|fragment).?mz|(peptide|stripped).?seq");

  private final Path file;
  private final List<NumberLine> rows = new ArrayList<>();
  private @Nullable NumberLine header;

  private WindowFile(Path file, int maxLines) {
    this.file = file;
    List<NumberLine> lines = new ArrayList<>();
    try (TextFile text = TextFile.open(file)) {
      NumberLine line = NumberLine.next(text);
      for (; line != null && lines.size() < maxLines; line = NumberLine.next(text)) {
        lines.add(line);
      }
    }
    int start = headerAmong(lines) + 1;
    header = start == 0 ? null : lines.get(start - 1);
    for (NumberLine line : lines.subList(start, lines.size())) {
      if (!isComment(line) && !(header == null && rows.isEmpty() && isTitle(line))) {
        rows.add(line);
      }
    }
  }

  /** Whether the file begins as a list of windows does. */
  public static boolean recognises(Path file) {
    if (OTHER_FORMAT.matcher(InputFile.headText(file, HEAD_BYTES)).find()) {
      return false;
    }
    WindowFile head = new WindowFile(file, MAX_HEADING_LINES);
    return (head.header != null && WindowColumns.namedIn(head.header.cells()) != null)
        || head.rows.stream()
            .limit(2)
            .anyMatch(row -> row.numbers() >= Math.max(2, row.cells().size() - 1));
  }

  /** The windows in the file's order. */
  public static List<IsolationWindow> read(Path file) {
    return new WindowFile(file, 2 * Diagnosis.MAX_WINDOWS + MAX_HEADING_LINES).windows();
  }

  /** The line that names the columns, or else the last of mere words above the numbers, or -1. */
  private static int headerAmong(List<NumberLine> lines) {
    int worded = -1;
    boolean numbersSeen = false;
    for (int i = 0; i < Math.min(lines.size(), MAX_HEADING_LINES); i++) {
      NumberLine line = lines.get(i);
      boolean words = line.cells().stream().noneMatch(WindowFile::isMeantAsNumber);
      if (words && WindowColumns.namedIn(line.cells()) != null && !isSentence(line)) {
        return i;
      } else if (!isComment(line) && !isTitle(line) && line.numbers() > 1) {
        break;
      } else if (words && !numbersSeen && !isComment(line)) {
        worded = i;
      }
      numbersSeen |= isMeantAsNumber(line.text(0));
    }
    return worded;
  }

  /** Such as "The windows from A to B". */
  private static boolean isSentence(NumberLine line) {
    return line.spaced() && line.cells().size() > 2 && line.cells().contains("to");
  }

  private static boolean isMeantAsNumber(String cell) {
    return FAILED_NUMBER.matcher(cell).matches();
  }

  private static boolean isComment(NumberLine line) {
    return line.text(0).startsWith("#") && !isMeantAsNumber(line.text(0));
  }

  /** Such as "Method 3", but not "4OO 425" or "w1 400 425". */
  private static boolean isTitle(NumberLine line) {
    String first = line.text(0);
    boolean alone = line.cells().stream().skip(1).allMatch(String::isEmpty);
    return !isMeantAsNumber(first)
        && first.chars().anyMatch(Character::isLetter)
        && (alone
            || (line.spaced()
                && first.chars().noneMatch(Character::isDigit)
                && Double.isNaN(line.number(1) + line.number(2))));
  }

  private List<IsolationWindow> windows() {
    if (rows.isEmpty()) {
      throw new BadInputException(file, "it lists no isolation window", REMEDY);
    }
    if (rows.size() > Diagnosis.MAX_WINDOWS) {
      throw error(
          rows.get(Diagnosis.MAX_WINDOWS),
          "there are more windows than the limit of " + Diagnosis.MAX_WINDOWS);
    }
    WindowColumns columns = WindowColumns.of(header, rows);
    if (columns.first() == 0 && WindowColumns.countsRows(rows)) {
      throw error(rows.get(0), "column 1 counts the windows, and is no m/z");
    }
    return rows.stream().map(row -> window(row, columns)).toList();
  }

  private IsolationWindow window(NumberLine row, WindowColumns columns) {
    double first = number(row, columns.first());
    double second = number(row, columns.second());
    double lower = columns.centred() ? first - second / 2 : first;
    double upper = columns.centred() ? first + second / 2 : second;
    if (lower < 0 || lower >= upper) {
      throw error(row, "the window does not run from a lower to a higher m/z");
    }
    if (upper < MIN_MZ || (lower > 0 && lower < MIN_MZ && lower != Math.rint(lower))) {
      String cell = Table.quote(row.text(columns.first()));
      throw error(row, cell + " is too low for an m/z, unless its mark separates thousands");
    }
    return IsolationWindow.of(lower, upper);
  }

  private double number(NumberLine row, int column) {
    double value = row.number(column);
    if (Double.isNaN(value)) {
      throw error(
          row, "column " + (column + 1) + " is not a number: " + Table.quote(row.text(column)));
    }
    return value;
  }

  private BadInputException error(NumberLine row, String cause) {
    return new BadInputException(file, "line " + row.line(), cause, REMEDY);
  }
}
