package org.swathe.cli;

import java.nio.file.Path;
import java.util.List;
import org.swathe.base.BadInputException;
import org.swathe.experiment.RunStep;
import org.swathe.experiment.Stages;
import org.swathe.spectra.SpectrumFile;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code swathe stage}: the steps of {@code search} as commands, for a scheduler to drive. */
@Command(
    name = "stage",
    description = "Take one step of a search, for a scheduler.",
    footer =
        "%nThe order is prepare, each run's first-pass, refine, each run's second-pass, and merge.")
@SuppressWarnings("NullAway.Init") // picocli sets the spec and what is required.
final class StageCommand {
  private static final String RUNS = "Runs of the prepared search, by path or name.";

  @Spec private CommandSpec spec;

  /** A search that {@code prepare} has left in a folder. */
  static final class Prepared {
    @Option(
        names = "--out",
        required = true,
        paramLabel = "DIR",
        description = "The folder given to prepare.")
    private Path folder;

    @Mixin private final ThreadsOption threads = new ThreadsOption();

    SearchJob job() {
      return Plan.job(folder, threads.workers());
    }
  }

  @Command(
      name = "prepare",
      description = "Check the inputs and record the options, which are those of search.",
      abbreviateSynopsis = true,
      sortOptions = false)
  void prepare(@Mixin SearchArguments arguments) {
    SearchJob job = arguments.job(line().getParseResult().subcommand());
    try (ProgressDisplay progress = ProgressDisplay.on(line().getErr())) {
      Stages stages = job.stages(progress);
      stages.runs().forEach(stages::check);
      stages.prepare(stages.runs());
      Plan.write(job, stages.runs());
    }
  }

  @Command(name = "first-pass", description = "Search runs with the whole library.")
  void firstPass(
      @Mixin Prepared search,
      @Parameters(paramLabel = "RUN", arity = "1..*", description = RUNS) List<Path> runs) {
    forEach(runs, search, RunStep.FIRST_PASS);
  }

  @Command(name = "refine", description = "Learn the second pass's library from the first pass.")
  void refine(@Mixin Prepared search) {
    try (ProgressDisplay progress = ProgressDisplay.on(line().getErr())) {
      search.job().stages(progress).refine();
    }
  }

  @Command(
      name = "second-pass",
      description = "Search runs with the refined library, if there is one.")
  void secondPass(
      @Mixin Prepared search,
      @Parameters(paramLabel = "RUN", arity = "1..*", description = RUNS) List<Path> runs) {
    forEach(runs, search, RunStep.SECOND_PASS);
  }

  @Command(name = "merge", description = "Infer proteins, quantify, and write the outputs.")
  int merge(@Mixin Prepared search) {
    SearchJob job = search.job();
    try (ProgressDisplay progress = ProgressDisplay.on(line().getErr())) {
      Stages stages = job.stages(progress);
      return job.finish(stages.merge(List.of()), stages.runs(), progress, line().getOut());
    }
  }

  private void forEach(List<Path> runs, Prepared search, RunStep pass) {
    try (ProgressDisplay progress = ProgressDisplay.on(line().getErr())) {
      Stages stages = search.job().stages(progress);
      runs.stream()
          .map(run -> among(stages.runs(), run))
          .toList()
          .forEach(run -> pass.take(stages, run));
    }
  }

  private static Path among(List<Path> prepared, Path given) {
    List<String> names = List.of(given.toString(), SpectrumFile.name(given));
    return prepared.stream()
        .filter(run -> names.contains(SpectrumFile.name(run)))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    given, "it is not a run of the prepared search", "Prepare again with it"));
  }

  private CommandLine line() {
    return spec.commandLine();
  }
}
