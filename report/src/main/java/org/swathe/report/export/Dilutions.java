package org.swathe.report.export;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.swathe.base.BadInputException;
import org.swathe.base.io.Table;

/** Which sample each run is an injection of. */
public final class Dilutions {
  /** Runs of one sample are replicates, and the samples of one condition a dilution series. */
  public record Dilution(String condition, double concentration) {}

  private final Map<String, Dilution> samples = new LinkedHashMap<>();

  private Dilutions() {}

  /** Reads a design, for these runs. */
  public static Dilutions read(Path file, Collection<String> runs) {
    Dilutions dilutions = new Dilutions();
    new DesignTable(file, true)
        .samples()
        .forEach((run, row) -> dilutions.samples.put(run, dilution(row)));
    for (String run : runs) {
      if (!dilutions.samples.containsKey(run)) {
        throw new BadInputException(
            file, "the annotated run " + Table.quote(run) + " is missing", "Add a row for it");
      }
    }
    dilutions.samples.keySet().retainAll(runs);
    return dilutions;
  }

  private static Dilution dilution(Design.Sample row) {
    String level = row.concentration();
    return new Dilution(row.condition(), level.isEmpty() ? 1 : Double.parseDouble(level));
  }

  public Dilution of(String run) {
    return Objects.requireNonNull(samples.get(run));
  }

  public List<Dilution> samples() {
    return samples.values().stream().distinct().toList();
  }

  public List<String> conditions() {
    return samples.values().stream().map(Dilution::condition).distinct().toList();
  }

  public double highestConcentration(String condition) {
    return samples.values().stream()
        .filter(sample -> sample.condition().equals(condition))
        .mapToDouble(Dilution::concentration)
        .max()
        .orElseThrow();
  }
}
