package org.swathe.report.export;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.swathe.base.BadInputException;
import org.swathe.base.io.Table;
import org.swathe.base.io.TableReader;
import org.swathe.report.read.CanonicalNames;

/** Which sample each run is, from a design table or an SDRF file. */
public final class Design {
  private static final String SDRF_FILE = "comment[data file]";
  private static final String SDRF_FACTOR = "factor value[";

  private final Path file;
  private final Map<String, Sample> samples = new HashMap<>();

  /**
   * What was in a run.
   *
   * @param replicate the biological source; technical replicates share it
   * @param control whether it is a negative control of a pull-down
   * @param concentration its step in a dilution series; may be empty
   */
  record Sample(String condition, String replicate, boolean control, String concentration) {}

  private Design(Path file) {
    this.file = file;
  }

  /** Runs are matched by file name, without folder or extensions. */
  public static Design read(Path file) {
    Design design = new Design(file);
    try (Table table = TableReader.open(file, "Run", "Condition", SDRF_FILE, "source name")) {
      int run = table.require("Run", "File.Name", SDRF_FILE);
      int[] factors = conditionColumns(table);
      int replicate = table.find("BioReplicate", "Replicate", "source name");
      int control = table.find("Control");
      int concentration = table.find("Concentration");
      while (table.next()) {
        String name = CanonicalNames.run(table.text(run));
        if (name.isEmpty()) {
          throw table.error(run, "the cell is empty", "Name the run");
        }
        String condition = condition(table, factors);
        Sample sample =
            new Sample(
                condition,
                table.text(replicate).isEmpty() ? name : table.text(replicate),
                table.flag(control, condition.equalsIgnoreCase("control")),
                table.text(concentration));
        if (design.samples.put(name, sample) != null) {
          throw table.error(run, "the run " + name + " is listed twice", "Keep one row for it");
        }
      }
    }
    return design;
  }

  /** Throws unless every one of these runs is listed. */
  public void requireRuns(List<String> runs) {
    for (String run : runs) {
      if (!samples.containsKey(run)) {
        throw new BadInputException(file, "it has no row for the run " + run, "Add one");
      }
    }
  }

  /** Throws unless some of these runs are controls and some are not. */
  void requireControls(List<String> runs) {
    if (runs.stream().map(run -> of(run).control()).distinct().count() < 2) {
      throw new BadInputException(
          file,
          "SAINT needs both bait runs and control runs",
          "Name the controls' condition 'control', or add a column Control of 1 and 0");
    }
  }

  /** The same for runs that should have the same quantities; null if the run is not listed. */
  public @Nullable String replicateKey(String run) {
    return samples.containsKey(run) ? of(run).condition() + "\t" + of(run).concentration() : null;
  }

  Sample of(String run) {
    return Objects.requireNonNull(samples.get(run));
  }

  private static int[] conditionColumns(Table table) {
    int[] factors =
        IntStream.range(0, table.header().size())
            .filter(
                column ->
                    table.header().get(column).toLowerCase(Locale.ROOT).startsWith(SDRF_FACTOR))
            .toArray();
    return factors.length > 0
        ? factors
        : new int[] {table.require("Condition", SDRF_FACTOR + "...]")};
  }

  private static String condition(Table table, int[] factors) {
    for (int column : factors) {
      if (table.text(column).isEmpty()) {
        throw table.error(column, "the cell is empty", "Name the run's condition");
      }
    }
    return IntStream.of(factors).mapToObj(table::text).collect(Collectors.joining("_"));
  }
}
