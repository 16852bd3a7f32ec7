package org.swathe.report.export;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.swathe.base.BadInputException;
import org.swathe.experiment.quant.Fraction;
import org.swathe.report.differential.Layout;
import org.swathe.report.read.CanonicalNames;

/** Which sample each run is, from a design table or an SDRF file. */
public final class Design {
  private final Path file;
  private final Map<String, Sample> samples;
  private final List<String> unusedColumns;

  /** The rows' runs under their {@link #loose} names. */
  private final Map<String, List<String>> spellings = new HashMap<>();

  /**
   * What was in a run.
   *
   * @param replicate the biological source; technical replicates and fractions share it
   * @param control whether it is a negative control of a pull-down
   * @param concentration its step in a dilution series; may be empty
   * @param subject runs that share it are technical replicates in one condition, and paired in two
   * @param batch may be empty
   * @param name what the design calls the sample, or else its first run
   * @param firstFraction the first run of those that are fractions of one sample and one technical
   *     replicate; the run itself in a design without fractions
   * @param fraction empty in a design without fractions
   */
  record Sample(
      String condition,
      String replicate,
      boolean control,
      String concentration,
      String subject,
      String batch,
      String name,
      String firstFraction,
      String fraction) {
    /** Each step of a dilution series is a group of its own. */
    String group() {
      return condition + "\t" + concentration;
    }
  }

  private Design(Path file, DesignTable table) {
    this.file = file;
    samples = table.samples();
    unusedColumns = table.unusedColumns();
    for (String run : samples.keySet()) {
      spellings.computeIfAbsent(loose(run), name -> new ArrayList<>()).add(run);
    }
  }

  /** Runs are matched by file name, without folder or extensions. */
  public static Design read(Path file) {
    return new Design(file, new DesignTable(file, false));
  }

  /** Throws unless every one of these runs is listed. */
  public void requireRuns(List<String> runs) {
    for (String run : runs) {
      if (find(run) == null) {
        throw new BadInputException(
            file,
            "it has no row for the run " + run,
            "Add one; it lists " + DesignSummary.listed(samples.keySet()));
      }
    }
  }

  /**
   * How these runs were understood, and what looks like a mistake, in sentences. Throws if none of
   * them is listed.
   */
  public List<String> describe(List<String> runs) {
    List<String> missing = runs.stream().filter(run -> find(run) == null).toList();
    if (missing.size() == runs.size()) {
      requireRuns(runs);
    }
    List<String> sentences =
        DesignSummary.of(runs.stream().map(this::find).filter(Objects::nonNull).toList());
    if (!missing.isEmpty()) {
      sentences.add("Warning: the design has no row for " + DesignSummary.listed(missing) + ".");
    }
    if (!unusedColumns.isEmpty()) {
      sentences.add(
          "These columns of the design are not used: " + DesignSummary.listed(unusedColumns) + ".");
    }
    return sentences;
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
    Sample sample = find(run);
    if (sample == null) {
      return null;
    }
    return sample.group() + (sample.fraction().isEmpty() ? "" : "\t" + sample.fraction());
  }

  /**
   * The listed ones among these runs, for comparing. Each step of a dilution is a condition, and a
   * sample's first fraction stands for all.
   */
  public List<Layout.Run> layout(List<String> runs) {
    boolean series = samples.values().stream().map(Sample::concentration).distinct().count() > 1;
    List<Layout.Run> listed = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (int column = 0; column < runs.size(); column++) {
      Sample sample = find(runs.get(column));
      if (sample != null && seen.add(sample.firstFraction())) {
        String condition = sample.condition() + (series ? " " + sample.concentration() : "");
        listed.add(
            new Layout.Run(
                column, condition.strip(), sample.subject(), sample.batch(), sample.control()));
      }
    }
    return listed;
  }

  /**
   * Those of these runs that are fractions. A sample takes the name that the design gives it, or
   * that of its first fraction where the name is not its own.
   */
  public List<Fraction> fractions(List<String> runs) {
    boolean named =
        samples.values().stream().map(Sample::name).distinct().count()
            == samples.values().stream().map(Sample::firstFraction).distinct().count();
    List<Fraction> fractions = new ArrayList<>();
    for (String run : runs) {
      Sample sample = find(run);
      if (sample != null && !sample.fraction().isEmpty()) {
        fractions.add(
            new Fraction(run, named ? sample.name() : sample.firstFraction(), sample.fraction()));
      }
    }
    return fractions;
  }

  Sample of(String run) {
    return Objects.requireNonNull(find(run));
  }

  /** The row of this name, or else the only one that differs from it by case or extensions. */
  @Nullable Sample find(String run) {
    List<String> alike = spellings.getOrDefault(loose(run), List.of());
    return samples.get(alike.size() == 1 ? alike.get(0) : run);
  }

  private static String loose(String run) {
    return Normalizer.normalize(CanonicalNames.run(run), Normalizer.Form.NFC)
        .toLowerCase(Locale.ROOT);
  }
}
