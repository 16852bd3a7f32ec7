package org.swathe.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.swathe.base.BadInputException;
import org.swathe.experiment.RunStep;
import org.swathe.experiment.Stages;
import org.swathe.experiment.merge.FailedRun;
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
        "%nThe order is prepare, each run's first-pass, refine, each run's second-pass, and merge."
            + " A library-free search may begin with predict and each run's identify, which prepare otherwise takes itself.")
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

  /** For a scheduler that stops at the first job that fails. */
  static final class BadRuns {
    @Option(
        names = "--keep-going",
        description = "Exit with 0 though a run is bad. The merge marks it as failed.")
    private boolean keepGoing;
  }

  @Command(
      name = "predict",
      description =
          "Predict the proteome of a library-free search; the options are those of prepare.",
      abbreviateSynopsis = true,
      sortOptions = false)
  void predict(@Mixin SearchArguments arguments, @Mixin BadRuns badRuns) {
    plan(arguments, badRuns, (stages, readable) -> stages.predict());
  }

  @Command(
      name = "identify",
      description = "Identify the proteome's peptides in runs, after predict.")
  void identify(
      @Mixin Prepared search,
      @Mixin BadRuns badRuns,
      @Parameters(paramLabel = "RUN", arity = "1..*", description = RUNS) List<Path> runs) {
    try (ProgressDisplay progress = ProgressDisplay.on(line().getErr())) {
      Stages stages = search.job().stages(progress);
      for (Path run : runs.stream().map(given -> among(stages.runs(), given)).toList()) {
        try {
          stages.identify(run);
        } catch (BadInputException e) {
          if (!badRuns.keepGoing) {
            throw e;
          }
          progress.note("Run " + SpectrumFile.name(run) + " is passed over. " + e.getMessage());
        }
      }
    }
  }

  @Command(
      name = "prepare",
      description = "Check the inputs and record the options, which are those of search.",
      abbreviateSynopsis = true,
      sortOptions = false)
  void prepare(@Mixin SearchArguments arguments, @Mixin BadRuns badRuns) {
    plan(arguments, badRuns, Stages::prepare);
  }

  /** Checks the runs, takes a step with the readable ones, and records the options. */
  private void plan(
      SearchArguments arguments, BadRuns badRuns, BiConsumer<Stages, List<Path>> step) {
    SearchJob job = arguments.job(line().getParseResult().subcommand());
    try (ProgressDisplay progress = ProgressDisplay.on(line().getErr())) {
      Stages stages = job.stages(progress);
      List<Path> readable = new ArrayList<>(stages.runs());
      for (Path run : stages.runs()) {
        try {
          stages.check(run);
        } catch (BadInputException e) {
          readable.remove(run);
          if (!badRuns.keepGoing || readable.isEmpty()) {
            throw e;
          }
          progress.note("Run " + SpectrumFile.name(run) + " is left out. " + e.getMessage());
        }
      }
      step.accept(stages, readable);
      Plan.write(job, stages.runs());
    }
  }

  @Command(name = "first-pass", description = "Search runs with the whole library.")
  void firstPass(
      @Mixin Prepared search,
      @Mixin BadRuns badRuns,
      @Parameters(paramLabel = "RUN", arity = "1..*", description = RUNS) List<Path> runs) {
    forEach(runs, search, badRuns, RunStep.FIRST_PASS);
  }

  @Command(name = "refine", description = "Learn the library for matching between runs.")
  void refine(@Mixin Prepared search) {
    try (ProgressDisplay progress = ProgressDisplay.on(line().getErr())) {
      search.job().stages(progress).refine();
    }
  }

  @Command(
      name = "second-pass",
      description = "Match between runs: search them with the refined library, if there is one.")
  void secondPass(
      @Mixin Prepared search,
      @Mixin BadRuns badRuns,
      @Parameters(paramLabel = "RUN", arity = "1..*", description = RUNS) List<Path> runs) {
    forEach(runs, search, badRuns, RunStep.SECOND_PASS);
  }

  @Command(name = "merge", description = "Infer proteins, quantify, and write the outputs.")
  int merge(@Mixin Prepared search, @Mixin BadRuns badRuns) {
    SearchJob job = search.job();
    try (ProgressDisplay progress = ProgressDisplay.on(line().getErr())) {
      int status =
          job.run(stages -> stages.merge(List.of()), progress).print(progress, line().getOut());
      return badRuns.keepGoing ? 0 : status;
    }
  }

  private void forEach(List<Path> runs, Prepared search, BadRuns badRuns, RunStep pass) {
    try (ProgressDisplay progress = ProgressDisplay.on(line().getErr())) {
      Stages stages = search.job().stages(progress);
      for (Path run : runs.stream().map(given -> among(stages.runs(), given)).toList()) {
        try {
          pass.take(stages, run);
        } catch (RuntimeException e) {
          // A fault of the library, the store or the disk leaves no failure of the run's.
          FailedRun failure =
              stages.failure(run).filter(f -> badRuns.keepGoing).orElseThrow(() -> e);
          progress.note("Run " + failure.name() + " is left out. " + failure.message());
        }
      }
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
