package org.swathe.report;

import static org.swathe.experiment.confidence.Evidence.CONFIDENT_Q;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.swathe.experiment.confidence.EntrapmentCount;
import org.swathe.experiment.merge.Channels;
import org.swathe.experiment.merge.Experiment;
import org.swathe.experiment.merge.FailedRun;
import org.swathe.experiment.merge.MergeSettings;
import org.swathe.experiment.merge.Precursor;
import org.swathe.experiment.merge.RunSummary;

/** What a search found, in a few lines for the person who ran it. */
public final class ClosingSummary {
  /** More than fits a screen; the rest are in {@code runs.tsv}. */
  private static final int MAX_RUNS_SHOWN = 20;

  /** With q = (decoys + 1) / targets, this many must be found before any passes 1%. */
  private static final int FEWEST_THAT_PASS = 100;

  private final Experiment experiment;
  private final List<RunSummary> runs;
  private final List<String> lines = new ArrayList<>();

  private ClosingSummary(Experiment experiment) {
    this.experiment = experiment;
    runs = experiment.runs().stream().map(experiment::summary).toList();
  }

  public static List<String> lines(Experiment experiment) {
    ClosingSummary summary = new ClosingSummary(experiment);
    summary.byRun();
    summary.overall();
    summary.entrapment();
    summary.sites();
    summary.channels();
    summary.emptyRuns();
    summary.unnormalisedRuns();
    summary.contaminants();
    for (FailedRun run : experiment.failures()) {
      summary.add("Run %s failed and is left out. %s", run.name(), run.message());
    }
    return summary.lines;
  }

  private void byRun() {
    List<RunSummary> shown = runs.subList(0, Math.min(runs.size(), MAX_RUNS_SHOWN));
    int width = shown.stream().mapToInt(run -> run.run().name().length()).max().orElse(0);
    String name = "  %-" + Math.max(width, 3) + "s";
    add("Identified at a false discovery rate of 1%%:");
    add(name + "  precursors  peptides  protein groups", "run");
    for (RunSummary run : shown) {
      add(
          name + "  %,10d  %,8d  %,14d",
          run.run().name(),
          run.precursors(),
          run.peptides(),
          run.proteinGroups());
    }
    if (shown.size() < runs.size()) {
      add("  and %,d more in runs.tsv", runs.size() - shown.size());
    }
  }

  private void overall() {
    if (runs.size() > 1) {
      add(
          "Over all %,d runs%s: %,d precursors (%,d of them in every run) and %,d protein groups.",
          runs.size(),
          experiment.hasSecondPass() ? ", with match between runs" : "",
          experiment.precursors().size(),
          experiment.precursors().stream().filter(this::isInEveryRun).count(),
          experiment.proteins().size());
    }
    if (experiment.proteins().isEmpty() && !experiment.precursors().isEmpty()) {
      noProteins();
    }
  }

  private void noProteins() {
    Map<String, Double> groups = new HashMap<>();
    experiment.precursors().stream()
        .filter(Precursor::uniqueToGroup)
        .forEach(p -> groups.merge(p.group().accessions(), p.global().group(), Math::min));
    if (groups.isEmpty()) {
      add("No precursor belongs to one protein group alone. Does the library name proteins?");
      return;
    }
    double lowest = Collections.min(groups.values());
    add(
        "None of the %,d protein groups passes a q-value of %s; the best has %.2g. To get their"
            + " amounts at a higher FDR, repeat the command with --protein-q %.2g.",
        groups.size(), experiment.settings().proteinQ(), lowest, Math.min(1, 1.1 * lowest));
  }

  private void unnormalisedRuns() {
    experiment.runs().stream()
        .filter(run -> !experiment.normalisation(run).note().isEmpty())
        .limit(MAX_RUNS_SHOWN)
        .forEach(run -> add("Run %s: %s", run.name(), experiment.normalisation(run).note()));
  }

  private void contaminants() {
    if (experiment.marksContaminants()) {
      add(
          "Contaminants: %,d of the protein groups.",
          experiment.proteins().stream().filter(p -> p.group().contaminant()).count());
    }
  }

  private boolean isInEveryRun(Precursor precursor) {
    return experiment.runs().stream().allMatch(run -> experiment.quantity(precursor, run) > 0);
  }

  /** At 1%, pooled over the runs; empty without entrapment. */
  public static Optional<EntrapmentCount> entrapment(List<RunSummary> runs) {
    return runs.stream()
        .flatMap(run -> run.entrapment().stream())
        .filter(count -> count.claimed() == CONFIDENT_Q)
        .reduce(EntrapmentCount::plus)
        .filter(count -> count.targets() + count.entrapped() > 0);
  }

  private void entrapment() {
    entrapment(runs)
        .ifPresent(
            count ->
                add(
                    "Entrapment: at an FDR of 1%%, the FDP is %.2f%% (%,d entrapment precursors among %,d identifications).",
                    100 * count.measured(),
                    count.entrapped(),
                    count.targets() + count.entrapped()));
    entrapment(runs)
        .filter(count -> count.nearMissRatio() > 0 && count.targets() > 0)
        .ifPresent(
            count ->
                add(
                    "Near misses: %,d passed, %.1f%% of those made from peptides that were found.",
                    count.nearMisses(), 100 * count.nearMissShare()));
  }

  private void channels() {
    Channels channels = experiment.channels();
    if (channels.any()) {
      Map<String, Long> counts =
          experiment.precursors().stream()
              .collect(Collectors.groupingBy(channels::nameOf, Collectors.counting()));
      add(
          "Precursors by channel: %s. The protein plots of report.html are of %s.",
          channels.names().stream()
              .map(
                  name -> String.format(Locale.ROOT, "%,d %s", counts.getOrDefault(name, 0L), name))
              .collect(Collectors.joining(", ")),
          channels.names().get(0));
    }
  }

  private void sites() {
    double threshold = experiment.settings().siteConfidence();
    experiment.sites().errors().stream()
        .filter(rate -> rate.confidence() == threshold)
        .forEach(
            rate ->
                add(
                    "Sites: %,d rows with a choice of sites have a confidence of %s or more; decoy sites put their FLR at %.1f%%.",
                    rate.rows(), threshold, 100 * rate.measured()));
    if (!experiment.sites().any() && threshold != MergeSettings.DEFAULTS.siteConfidence()) {
      add("--site-confidence had no effect: nothing was found with a variable modification.");
    }
  }

  private void emptyRuns() {
    List<RunSummary> empty =
        runs.stream().filter(run -> run.precursors() == 0).limit(MAX_RUNS_SHOWN).toList();
    for (RunSummary run : empty) {
      add(
          "Nothing passes in %s. Of %,d library precursors, %,d lie in its windows, %,d have a peak,"
              + " %,d pass 5%% and none pass 1%%.",
          run.run().name(),
          run.searchedTargets() + run.uncoveredTargets(),
          run.searchedTargets(),
          run.withPeak(),
          run.atFivePercent());
    }
    if (!empty.isEmpty()) {
      add(
          "At least %,d precursors must stand clear of the decoys for any to pass 1%%. Check that the"
              + " library suits the sample, raise --decoys-per-target, or see the best candidates with"
              + " --report-q 0.1.",
          fewestThatPass());
    }
  }

  private long fewestThatPass() {
    return (long) Math.ceil(FEWEST_THAT_PASS * experiment.reportedPass().library().heaviestDecoy());
  }

  @SuppressWarnings("AnnotateFormatMethod") // Column widths make some formats variable.
  private void add(String format, Object... values) {
    lines.add(String.format(Locale.ROOT, format, values));
  }
}
