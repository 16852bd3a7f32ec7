package org.swathe.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.swathe.base.BadInputException;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.decoys.SearchLibrary;
import org.swathe.engine.Engine;
import org.swathe.engine.EngineSettings;
import org.swathe.engine.EngineSettings.Method;
import org.swathe.engine.RunSearch;
import org.swathe.engine.chromatogram.ChromatogramSearch;
import org.swathe.engine.chromatogram.RunMatches;
import org.swathe.engine.diana.ChromatogramExport;
import org.swathe.engine.diana.DianaSearch;
import org.swathe.engine.result.ExpectedTraces;
import org.swathe.engine.result.RunResult;
import org.swathe.experiment.mbr.RefinedLibrary;
import org.swathe.experiment.store.ResultStore;
import org.swathe.experiment.store.RunIdentity;
import org.swathe.spectra.IsolationWindow;
import org.swathe.spectra.Run;
import org.swathe.spectra.RunReader;
import org.swathe.spectra.SpectrumFile;
import org.swathe.traml.Assay;
import org.swathe.umpire.reextract.Reextraction;

/** Reads one run and searches it by the method that the settings name. */
final class RunPass {
  /** Their traces take some 50 MB a run. */
  private static final int FEW_TARGETS = 50_000;

  private final SearchSettings settings;
  private final Workers workers;
  private final Progress progress;

  /** The runs that were read before they were asked for. */
  private final Map<Path, Ahead> ahead = new ConcurrentHashMap<>();

  private record Ahead(RunIdentity identity, Run run) {}

  RunPass(SearchSettings settings, Workers workers, Progress progress) {
    this.settings = settings;
    this.workers = workers;
    this.progress = progress;
  }

  SearchSettings settings() {
    return settings;
  }

  Workers workers() {
    return workers;
  }

  Progress progress() {
    return progress;
  }

  /** Reads the run that will be searched next while {@code other} work, mostly serial, is done. */
  void readAhead(Path file, Runnable other) {
    try {
      workers.together(other, () -> readQuietly(file));
    } catch (RuntimeException e) {
      forget(file);
      throw e;
    }
  }

  /** Frees a run that was read ahead and is not searched after all. */
  void forget(Path file) {
    Ahead unused = ahead.remove(file);
    if (unused != null) {
      unused.run().close();
    }
  }

  /** Of the content that {@link #read} gives. */
  RunIdentity identity(Path file) {
    Ahead ready = ahead.get(file);
    return ready == null ? RunIdentity.of(file) : ready.identity();
  }

  private void readQuietly(Path file) {
    Progress notesOnly =
        new Progress() {
          @Override
          public void note(String message) {
            progress.note(message);
          }
        };
    try {
      if (!SpectrumFile.holdsOnlyTraces(file)) {
        ahead.put(
            file,
            new Ahead(
                RunIdentity.of(file),
                RunReader.read(file, settings.reading(), workers, notesOnly)));
      }
    } catch (RuntimeException e) {
      // The failure is the run's, and shows again when its turn comes.
    }
  }

  /** A quick look at the file, which throws if it cannot be a run. */
  void check(Path file) {
    if (!SpectrumFile.holdsOnlyTraces(file)) {
      RunReader.check(file, settings.reading());
    }
  }

  Run read(Path file) {
    Ahead ready = ahead.remove(file);
    return ready != null
        ? ready.run()
        : RunReader.read(file, settings.reading(), workers, progress);
  }

  /**
   * A first pass does not know what other runs have. So it stores the traces of all that the run
   * lacks, if no pass follows and the library is small.
   */
  RunResult first(
      Path file, Libraries libraries, @Nullable Path traces, @Nullable ResultStore store) {
    boolean keeps = !settings.secondPass() && libraries.searched().targetCount() <= FEW_TARGETS;
    return search(
        file,
        libraries.searched(),
        libraries.standards(),
        traces,
        keeps ? store : null,
        open -> libraries.peptidoforms().firstPass(open, progress));
  }

  /**
   * Also writes the run's chromatograms, and the traces of what it lacks, unless those are null.
   *
   * @param finish makes the default method's result while the run is still open
   */
  private RunResult search(
      Path file,
      SearchLibrary library,
      List<Assay> standards,
      @Nullable Path traces,
      @Nullable ResultStore store,
      Function<RunSearch, RunResult> finish) {
    if (SpectrumFile.holdsOnlyTraces(file)) {
      return searchChromatograms(file, library, standards, new RunMatches(library));
    }
    try (Run run = read(file)) {
      progress.detail(description(run));
      List<ExpectedTraces> lacking = Collections.synchronizedList(new ArrayList<>());
      RunResult result =
          search(run, library, standards, store == null ? null : lacking::add, finish);
      if (store != null) {
        store.expected(SpectrumFile.name(file)).write(lacking);
      }
      if (traces != null) {
        progress.stage("Writing the chromatograms", 0);
        ChromatogramExport.write(traces, run, library, result.calibration(), settings.engine());
      }
      Set<String> notes = new LinkedHashSet<>(run.notes());
      if (result.uncoveredTargets() > 0) {
        notes.add(
            result.uncoveredTargets()
                + " library precursors lie in no isolation window, and are not searched.");
      }
      notes.addAll(result.notes());
      return result.withNotes(List.copyOf(notes));
    }
  }

  /** The second pass over runs of spectra. */
  Function<Path, RunResult> matching(
      RefinedLibrary refined, Libraries libraries, ResultStore first, ResultStore store) {
    return run ->
        search(
            run,
            refined.searched(),
            libraries.standards(),
            null,
            store,
            open ->
                libraries
                    .peptidoforms()
                    .secondPass(
                        open,
                        refined.controlled(open.result(), settings.classifier().qMethod()),
                        () -> first.result(SpectrumFile.name(run)),
                        progress));
  }

  /** The second pass over files of chromatograms. */
  Function<Path, RunResult> matching(Libraries libraries, StoredPasses stored) {
    RunMatches matches = stored.matches(libraries.searched());
    return run -> searchChromatograms(run, libraries.searched(), libraries.standards(), matches);
  }

  /** Searches a file that holds only chromatograms, given what other runs saw. */
  RunResult searchChromatograms(
      Path file, SearchLibrary library, List<Assay> standards, RunMatches matches) {
    EngineSettings engine = settings.engine();
    return engine.method() == Method.DIANA
        ? DianaSearch.searchChromatograms(
            file, library, standards, engine, settings.classifier(), workers, progress)
        : ChromatogramSearch.search(
            file, library, standards, matches, engine, settings.classifier(), workers, progress);
  }

  private static String description(Run run) {
    List<IsolationWindow> windows = run.windows();
    return String.format(
        Locale.ROOT,
        "%s has %d isolation windows from m/z %.1f to %.1f.",
        run.name(),
        windows.size(),
        windows.stream().mapToDouble(IsolationWindow::lowerMz).min().orElse(0),
        windows.stream().mapToDouble(IsolationWindow::upperMz).max().orElse(0));
  }

  private RunResult search(
      Run run,
      SearchLibrary library,
      List<Assay> standards,
      @Nullable Consumer<ExpectedTraces> lacking,
      Function<RunSearch, RunResult> finish) {
    EngineSettings engine = settings.engine();
    if (engine.method() == EngineSettings.Method.UMPIRE && !standards.isEmpty()) {
      throw new BadInputException(
          "--irt has no effect with --method umpire, which aligns a run on its own confident matches. Leave it out.");
    }
    return switch (engine.method()) {
      case DIANA ->
          DianaSearch.search(
              run, library, standards, engine, settings.classifier(), workers, progress);
      case DEFAULT ->
          finish.apply(
              Engine.open(
                  run,
                  library,
                  settings.decoys(),
                  standards,
                  engine,
                  settings.classifier(),
                  workers,
                  new Engine.Listeners(progress, lacking)));
      case UMPIRE ->
          Reextraction.search(run, library, engine, settings.classifier(), workers, progress);
    };
  }
}
