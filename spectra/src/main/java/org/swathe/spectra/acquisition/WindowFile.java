package org.swathe.spectra.acquisition;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.swathe.base.BadInputException;
import org.swathe.base.io.DecimalParser;
import org.swathe.base.io.InputFile;
import org.swathe.base.io.TextFile;
import org.swathe.spectra.IsolationWindow;

/**
 * Reads a list of isolation windows: a lower and an upper m/z at the start of each line. The header
 * is optional and free in its wording, so this is no table of named columns.
 */
public final class WindowFile {
  /** The first that gives a window holds: a comma or space may also be part of a number. */
  private static final List<Pattern> SEPARATORS =
      List.of(
          Pattern.compile("[\\t;]|\",?"),
          Pattern.compile(",(?=[\"\\s])|(?<=\"),|[\\s;\"\\u00a0]"),
          Pattern.compile("[\\s;,\"\\u00a0]+"));

  private static final String REMEDY = "Give a lower and an upper m/z on each line";

  private static final int HEAD_BYTES = 2048;

  /** At most two lines of heading, and then nothing but numbers. */
  private static final Pattern LOOKS =
      Pattern.compile("(?:[^\\r\\n:<>]*+[\\r\\n]++){0,2}[\\s\"]*+\\d[-+\\d\\s.,;\"eE]++");

  private WindowFile() {}

  /** Whether the file begins as a list of windows does. */
  public static boolean recognises(Path file) {
    return LOOKS.matcher(InputFile.headText(file, HEAD_BYTES)).matches();
  }

  /** The windows in the file's order. */
  public static List<IsolationWindow> read(Path file) {
    List<IsolationWindow> windows = new ArrayList<>();
    try (TextFile text = TextFile.open(file)) {
      for (String line = text.readLine(); line != null; line = text.readLine()) {
        double[] edges = edges(line);
        boolean heading =
            windows.isEmpty() && Arrays.stream(edges).limit(1).allMatch(Double::isNaN);
        if (edges.length > 0 && !heading && !line.strip().startsWith("#")) {
          windows.add(window(edges, text));
        }
        if (windows.size() > Diagnosis.MAX_WINDOWS) {
          throw text.error(
              "there are more windows than the limit of " + Diagnosis.MAX_WINDOWS, REMEDY);
        }
      }
    }
    if (windows.isEmpty()) {
      throw new BadInputException(file, "it lists no isolation window", REMEDY);
    }
    return windows;
  }

  private static IsolationWindow window(double[] edges, TextFile text) {
    if (edges.length < 2 || Double.isNaN(edges[0] + edges[1])) {
      int column = Double.isNaN(edges[0]) ? 1 : 2;
      throw text.error("column " + column + " is not a number", REMEDY);
    }
    if (edges[0] < 0 || edges[0] >= edges[1]) {
      throw text.error("the window does not run from a lower to a higher m/z", REMEDY);
    }
    return IsolationWindow.of(edges[0], edges[1]);
  }

  private static double[] edges(String line) {
    double[] edges = {};
    for (Pattern separators : SEPARATORS) {
      edges = numbers(separators, line);
      if (edges.length == 2 && edges[0] < edges[1]) {
        break;
      }
    }
    return edges;
  }

  private static double[] numbers(Pattern separators, String line) {
    DecimalParser decimals = new DecimalParser();
    return separators
        .splitAsStream(line)
        .map(String::strip)
        .filter(field -> !field.isEmpty())
        .limit(2)
        .mapToDouble(decimals::parseFormatted)
        .toArray();
  }
}
