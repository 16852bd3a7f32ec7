package org.swathe.report.validate;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.swathe.base.BadInputException;
import org.swathe.base.io.Table;
import org.swathe.base.io.TableReader;
import org.swathe.report.read.CanonicalNames;

/** Which sample each run is an injection of. */
final class Dilutions {
  /** Runs of one sample are replicates, and the samples of one condition a dilution series. */
  record Sample(String condition, double concentration) {}

  private final Map<String, Sample> samples = new LinkedHashMap<>();

  private Dilutions() {}

  /** Reads the columns Run, Condition and Concentration, for these runs. */
  static Dilutions read(Path file, Collection<String> runs) {
    Dilutions dilutions = new Dilutions();
    try (Table table = TableReader.open(file, "Run", "Condition", "Concentration")) {
      int run = table.require("Run", "run_id");
      int condition = table.require("Condition", "Background");
      int concentration = table.find("Concentration");
      while (table.next()) {
        double level = concentration == Table.ABSENT ? 1 : table.number(concentration);
        if (level <= 0) {
          throw table.error(concentration, "it is not positive", "Leave blank runs out");
        }
        Sample sample = new Sample(table.text(condition), level);
        if (dilutions.samples.put(CanonicalNames.run(table.text(run)), sample) != null) {
          throw table.error(run, "the run is listed twice", "Keep one row for each run");
        }
      }
    }
    for (String run : runs) {
      if (!dilutions.samples.containsKey(run)) {
        throw new BadInputException(
            file, "the annotated run " + Table.quote(run) + " is missing", "Add a row for it");
      }
    }
    dilutions.samples.keySet().retainAll(runs);
    return dilutions;
  }

  Sample of(String run) {
    return Objects.requireNonNull(samples.get(run));
  }

  List<Sample> samples() {
    return samples.values().stream().distinct().toList();
  }

  List<String> conditions() {
    return samples.values().stream().map(Sample::condition).distinct().toList();
  }

  double highestConcentration(String condition) {
    return samples.values().stream()
        .filter(sample -> sample.condition().equals(condition))
        .mapToDouble(Sample::concentration)
        .max()
        .orElseThrow();
  }
}
