package org.swathe.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.swathe.base.io.Table;
import org.swathe.base.io.TableReader;

/** One command line, run in this process. */
record Invocation(int status, String out, String err) {
  static Invocation of(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Invocation(status, out.toString(), err.toString());
  }

  /** A line of words, of which those that start with {@code @} are paths in the folder. */
  static Invocation in(Path folder, String line) {
    return of(
        Arrays.stream(line.trim().split(" +"))
            .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)) : word)
            .toArray());
  }

  /** Fails with the command's own words unless it succeeded. */
  Invocation succeeded() {
    if (status != 0) {
      throw new AssertionError("Exit status " + status + ":\n" + err + out);
    }
    return this;
  }

  static List<String> column(Path file, String name) {
    List<String> cells = new ArrayList<>();
    try (Table table = TableReader.open(file, name)) {
      int column = table.require(name);
      while (table.next()) {
        cells.add(table.text(column));
      }
    }
    return cells;
  }
}
