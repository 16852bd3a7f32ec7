package org.swathe.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.base.io.LegacyEncoding;
import org.swathe.experiment.Stages;
import org.swathe.experiment.merge.Experiment;
import org.swathe.experiment.merge.FailedRun;
import org.swathe.experiment.merge.SearchedRun;
import org.swathe.experiment.store.Checksum;
import org.swathe.report.ClosingSummary;
import org.swathe.report.SearchOutputs;
import picocli.CommandLine.Model.OptionSpec;

/**
 * What {@code search} and the stage commands share: the options, and the writing at the end.
 *
 * @param typed whether an option was on the command line, and not in a settings file
 * @param expectedChecksums those of the settings file that the options came from, if any
 */
record SearchJob(
    SearchOptions options,
    Path folder,
    Workers workers,
    Predicate<String> typed,
    Map<Path, String> expectedChecksums) {
  /** The steps of the search, once the options have been found sound. */
  Stages stages(Progress progress) {
    // A settings file may have named it. It ends with the command's own.
    LegacyEncoding.use(options.encoding(), progress::note);
    Destination.SEARCH.checkFolder(folder, options.spec());
    if (options.buildsLibrary()) {
      Destination.LIBRARY_FREE_SEARCH.checkFolder(folder, options.spec());
    }
    Stages stages =
        new Stages(
            options.inputs(), options.settings(), options.merging(), folder, workers, progress);
    options.outputs().check(stages.runs(), progress);
    // A settings file lists every option, and what a release wrote there must stay usable.
    BiConsumer<String, String> idle =
        (name, sentence) -> {
          if (typed.test(name)) {
            throw IdleOptions.refusal(sentence);
          }
          progress.note(sentence);
        };
    options.check(stages.runs(), new IdleOptions(options.spec(), idle));
    // No later stage should read the library for this; preparing it has left a note.
    if (typed.test("--decoy-method") || typed.test("--decoy-subsample")) {
      options.checkDecoys(stages.runs(), workers, new IdleOptions(options.spec(), idle));
    }
    return stages;
  }

  /** What there is to say at the end. */
  record Outcome(List<String> summary, int exitStatus) {
    int print(ProgressDisplay display, PrintWriter out) {
      display.close();
      summary.forEach(out::println);
      return exitStatus;
    }
  }

  /** Does the work and writes the outputs, with a log of both however they end. */
  Outcome run(Function<Stages, Experiment> work, Progress shown) {
    try (SearchLog log = new SearchLog()) {
      Stages stages = stages(new Listeners(List.of(shown, log)));
      log.open(this, stages.runs());
      try {
        Experiment experiment = work.apply(stages);
        write(experiment, stages.runs(), stages.progress());
        Outcome outcome = outcome(experiment);
        log.section("Results", outcome.summary());
        log.end("The search has finished.");
        return outcome;
      } catch (RuntimeException | OutOfMemoryError e) {
        log.failed(e);
        throw e;
      }
    }
  }

  private void write(Experiment experiment, List<Path> runs, Progress progress) {
    progress.stage("Writing the tables and the report", 0);
    // A table may have been opened since the start. Then none is replaced, and all still agree.
    Destination.SEARCH.checkFolder(folder, options.spec());
    options
        .outputs()
        .write(
            experiment,
            new SearchOutputs(options.inputs(), options.settings(), folder, workers, progress));
    for (Path export : options.outputs().leftOver(folder)) {
      progress.note(export + " is from an earlier search. Add it to --export to renew it.");
    }
    Map<Path, String> checksums = checksums(experiment.runs());
    checksums.forEach(
        (input, checksum) -> {
          if (!expectedChecksums.getOrDefault(input.toAbsolutePath(), checksum).equals(checksum)) {
            progress.note(input + " has changed since the settings file was written.");
          }
        });
    SettingsFile.write(folder.resolve("settings.json"), options, runs, checksums);
  }

  private Outcome outcome(Experiment experiment) {
    List<String> summary = new ArrayList<>(ClosingSummary.lines(experiment));
    summary.add(
        "The results are in " + folder + ": open report.html; the main table is report.tsv.");
    if (experiment.failures().isEmpty()) {
      return new Outcome(summary, 0);
    }
    boolean badInput = experiment.failures().stream().allMatch(FailedRun::badInput);
    return new Outcome(summary, badInput ? Failures.BAD_INPUT : Failures.OTHER);
  }

  private Map<Path, String> checksums(List<SearchedRun> runs) {
    Map<Path, String> checksums = new LinkedHashMap<>();
    for (OptionSpec option : options.spec().options()) {
      Object value = option.getValue();
      for (Object one : value instanceof List<?> several ? several : Arrays.asList(value)) {
        if (one instanceof Path input) {
          checksums.put(input, Checksum.of(input));
        }
      }
    }
    runs.forEach(run -> checksums.put(run.file(), run.checksum()));
    return checksums;
  }
}
