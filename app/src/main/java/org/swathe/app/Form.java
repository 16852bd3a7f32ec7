package org.swathe.app;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.swathe.base.io.TableWriter;
import org.swathe.spectra.SpectrumFile;

/**
 * What the user has entered for a search.
 *
 * @param options the values under the command line's names; a flag that is set has "true"
 */
record Form(List<Run> runs, Map<String, List<String>> options) {
  static final Form EMPTY = new Form(List.of(), Map.of());
  static final String OUT = "--out";
  static final String LIBRARY = "--library";
  static final String FASTA = "--fasta";
  static final String DESIGN = "--design";

  /** A row of the table of runs. */
  record Run(String path, String condition, String subject, String batch) {
    Run {
      path = path.strip();
      condition = requireNonNullElse(condition, "").strip();
      subject = requireNonNullElse(subject, "").strip();
      batch = requireNonNullElse(batch, "").strip();
    }

    boolean isDescribed() {
      return !(condition + subject + batch).isEmpty();
    }
  }

  private record Column(String name, Function<Run, String> cell) {}

  private static final List<Column> DESIGN_COLUMNS =
      List.of(
          new Column("Condition", Run::condition),
          new Column("Subject", Run::subject),
          new Column("Batch", Run::batch));

  Form {
    runs = List.copyOf(runs);
    Map<String, List<String>> given = new LinkedHashMap<>();
    options.forEach(
        (name, values) ->
            given.put(name, values.stream().map(String::strip).filter(v -> !v.isEmpty()).toList()));
    given.values().removeIf(List::isEmpty);
    options = given;
  }

  boolean has(String option) {
    return options.containsKey(option);
  }

  List<String> values(String option) {
    return options.getOrDefault(option, List.of());
  }

  Form with(String option, List<String> values) {
    Map<String, List<String>> changed = new LinkedHashMap<>(options);
    changed.put(option, values);
    return new Form(runs, changed);
  }

  Form without(String option) {
    return with(option, List.of());
  }

  Path folder() {
    return Path.of(values(OUT).get(0)).normalize();
  }

  boolean describesRuns() {
    return runs.stream().anyMatch(Run::isDescribed);
  }

  /** Where a search keeps the table of runs, so that its command can be run again. */
  Path designFile() {
    return folder().resolve("store").resolve("app-design.tsv");
  }

  /** With the table of runs as the design, if anything has been entered there. */
  Form designedBy(Path file) {
    return describesRuns() ? with(DESIGN, List.of(file.toString())) : this;
  }

  void writeDesign(Path file) {
    List<Column> used =
        DESIGN_COLUMNS.stream()
            .filter(column -> runs.stream().map(column.cell()).anyMatch(cell -> !cell.isEmpty()))
            .toList();
    List<String> header = new ArrayList<>(List.of("Run"));
    used.forEach(column -> header.add(column.name()));
    TableWriter.write(
        file,
        header,
        table -> {
          for (Run run : runs) {
            table.text(SpectrumFile.name(Path.of(run.path())));
            used.forEach(column -> table.text(column.cell().apply(run)));
            table.endRow();
          }
        });
  }

  /** Those of {@code swathe search}. No value can pass for an option. */
  List<String> arguments() {
    List<String> arguments = new ArrayList<>();
    options.forEach((name, values) -> values.forEach(value -> arguments.add(name + "=" + value)));
    arguments.add("--");
    runs.forEach(run -> arguments.add(run.path()));
    return arguments;
  }
}
