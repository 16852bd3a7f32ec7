package org.swathe.experiment;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.swathe.base.BadInputException;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.experiment.merge.Experiment;
import org.swathe.experiment.merge.FailedRun;
import org.swathe.spectra.SpectrumFile;

/** A whole search in one process: all the {@link Stages}, in order. */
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
    for (Path run : stages.runs()) {
      if (!Files.exists(run)) {
        throw new BadInputException(run, "there is no such file", "Check the path");
      }
    }
    Search search = new Search(stages.runs(), stages.progress());
    search.forEachRun(stages::check);
    stages.prepareToSearch(search.healthy);
    search.forEachRun(stages::firstPass);
    if (stages.refine()) {
      search.forEachRun(stages::secondPass);
    }
    return stages.merge(search.failures);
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
        boolean badInput = e instanceof BadInputException;
        String message =
            badInput
                ? String.valueOf(e.getMessage())
                : "A fault in Swathe: " + e + ". Search this run alone for details.";
        failures.add(new FailedRun(SpectrumFile.name(run), run, message, badInput));
        progress.note("Run " + SpectrumFile.name(run) + " is left out. " + message);
      }
    }
  }
}
