package org.swathe.experiment;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.swathe.base.BadInputException;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.experiment.merge.Experiment;
import org.swathe.experiment.merge.FailedRun;
import org.swathe.spectra.SpectrumFile;

/** A whole search: all the {@link Stages}, in order. */
public final class Search {
  private final Progress progress;
  private final List<Path> healthy;
  private final List<FailedRun> failures = new ArrayList<>();

  private Search(List<Path> runs, Progress progress) {
    this.healthy = new ArrayList<>(runs);
    this.progress = progress;
  }

  /**
   * Searches the runs and stores their results under {@code output}, going on from whatever is
   * stored there. A run that fails costs only itself, and is among the experiment's failures.
   *
   * @throws BadInputException if a run does not exist, the library is bad, or every run is
   */
  public static Experiment run(
      SearchInputs inputs,
      SearchSettings settings,
      Path output,
      Workers workers,
      Progress progress) {
    return run(new Stages(inputs, settings, output, workers, progress));
  }

  /** The same, for a caller that has the stages already. */
  public static Experiment run(Stages stages) {
    return run(
        stages, stages::prepareToSearch, (step, runs) -> run -> stages.takeInTurn(step, run, runs));
  }

  /** The same, with the runs' passes taken wherever the scheduler puts them. */
  public static Experiment run(Stages stages, Scheduler scheduler) {
    return run(
        stages,
        runs -> {
          if (stages.buildsLibrary()) {
            stages.predict();
            scheduler.identify(stages, runs);
          }
          stages.prepare(runs);
        },
        (step, runs) -> rethrowing(scheduler.take(stages, step, runs)));
  }

  /** A failure elsewhere is then dealt with exactly as one here. */
  private static Consumer<Path> rethrowing(Map<Path, RuntimeException> failures) {
    return run -> {
      RuntimeException failure = failures.get(run);
      if (failure != null) {
        throw failure;
      }
    };
  }

  private static Experiment run(
      Stages stages,
      Consumer<List<Path>> prepare,
      BiFunction<RunStep, List<Path>, Consumer<Path>> pass) {
    for (Path run : stages.runs()) {
      if (!Files.exists(run)) {
        throw new BadInputException(run, "there is no such file", "Check the path");
      }
    }
    Search search = new Search(stages.runs(), stages.progress());
    stages.progress().plan(stages.passes(), stages.runs());
    search.forEachRun(stages::check);
    prepare.accept(search.healthy);
    search.forEachRun(pass.apply(RunStep.FIRST_PASS, search.healthy));
    if (stages.refine()) {
      search.forEachRun(pass.apply(RunStep.SECOND_PASS, search.healthy));
    }
    return stages.merge(search.failures);
  }

  static FailedRun failureOf(Path run, RuntimeException e) {
    boolean badInput = e instanceof BadInputException;
    String message =
        badInput
            ? String.valueOf(e.getMessage())
            : "A fault in Swathe: " + e + ". Search this run alone for details.";
    return new FailedRun(SpectrumFile.name(run), run, message, badInput);
  }

  private void forEachRun(Consumer<Path> step) {
    for (Path run : List.copyOf(healthy)) {
      try {
        step.accept(run);
      } catch (UncheckedIOException e) {
        // A full disk would fail every later run too, each after its whole search.
        throw e;
      } catch (RuntimeException e) {
        healthy.remove(run);
        if (healthy.isEmpty()) {
          throw e;
        }
        FailedRun failure = failureOf(run, e);
        failures.add(failure);
        progress.leftOut(run);
        progress.note("Run " + failure.name() + " is left out. " + failure.message());
      }
    }
  }
}
