package org.swathe.spectra.acquisition;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.swathe.base.io.NumberLine;
import org.swathe.base.io.Table;

/**
 * Where a list of windows has its two numbers.
 *
 * @param centred whether they are a centre and a width, and not a lower and an upper m/z
 */
record WindowColumns(int first, int second, boolean centred) {
  /** The words that methods put around a column's name, as in "Precursor ion start mass (Da)". */
  private static final String FILLER =
      "(?:mz|mass|da|th|q1|window|isolation|precursor|ion|swath|limit|edge|bound|offset){0,5}";

  private static final Pattern ONLY_FILLER = Pattern.compile(FILLER);
  private static final Pattern LOWER = name("lower|low|start|begin|from|min|minimum|left");
  private static final Pattern UPPER = name("upper|high|end|stop|to|max|maximum|right");
  private static final Pattern CENTRE = name("centre|center|middle|mid|target|mz");
  private static final Pattern WIDTH = name("width|size|isolationwindow");

  private static Pattern name(String words) {
    return Pattern.compile(FILLER + "(?:" + words + ")" + FILLER);
  }

  /** Null unless these cells name both columns. */
  static @Nullable WindowColumns namedIn(List<String> header) {
    if (find(LOWER, header) >= 0 && find(UPPER, header) >= 0) {
      return new WindowColumns(find(LOWER, header), find(UPPER, header), false);
    }
    int centre = find(CENTRE, header);
    int width = find(WIDTH, header);
    return centre >= 0 && width >= 0 ? new WindowColumns(centre, width, true) : null;
  }

  /** By their names; without any, the first two after a column that merely counts the rows. */
  static WindowColumns of(@Nullable NumberLine header, List<NumberLine> rows) {
    int width = rows.get(0).cells().size();
    int skipped = width > 2 && countsRows(rows) ? 1 : 0;
    List<String> names = header == null ? List.of() : header.cells();
    if (header != null && header.spaced() && names.size() > width) {
      names =
          names.stream().filter(word -> !ONLY_FILLER.matcher(Table.key(word)).matches()).toList();
    }
    WindowColumns named = namedIn(names);
    if (named == null) {
      return new WindowColumns(skipped, skipped + 1, false);
    }
    // R writes no name above its row numbers.
    int shift = names.size() < width ? skipped : 0;
    return new WindowColumns(named.first + shift, named.second + shift, named.centred);
  }

  /** Whether the first cells are 1, 2, 3 and so on, or the same from 0. */
  static boolean countsRows(List<NumberLine> rows) {
    int start = rows.size() > 1 && rows.get(0).number(0) == 0 ? 0 : 1;
    return IntStream.range(0, rows.size()).allMatch(i -> rows.get(i).number(0) == start + i);
  }

  private static int find(Pattern name, List<String> header) {
    return IntStream.range(0, header.size())
        .filter(column -> name.matcher(Table.key(header.get(column))).matches())
        .findFirst()
        .orElse(-1);
  }
}
