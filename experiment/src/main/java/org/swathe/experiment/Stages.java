package org.swathe.experiment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.swathe.base.BadInputException;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.base.io.OutputFile;
import org.swathe.engine.EngineSettings.Method;
import org.swathe.engine.result.RunResult;
import org.swathe.experiment.merge.Experiment;
import org.swathe.experiment.merge.FailedRun;
import org.swathe.experiment.merge.Pass;
import org.swathe.experiment.merge.SearchedRun;
import org.swathe.experiment.protein.ProteinCatalogue;
import org.swathe.experiment.secondpass.LibraryRefiner;
import org.swathe.experiment.secondpass.RefinedLibrary;
import org.swathe.experiment.store.Checksum;
import org.swathe.experiment.store.PreparedLibrary;
import org.swathe.experiment.store.Refinement;
import org.swathe.experiment.store.ResultStore;
import org.swathe.experiment.store.RunIdentity;
import org.swathe.spectra.SpectrumFile;

/**
 * A search as steps that meet only in the output folder: {@link #prepare}, each run's {@link
 * #firstPass}, {@link #refine}, each run's {@link #secondPass}, and {@link #merge}. They may be
 * taken by different processes on different machines, and a step already taken is skipped. An
 * instance is for one thread.
 */
public final class Stages {
  private final SearchInputs inputs;
  private final SearchSettings settings;
  private final Path output;
  private final Path store;
  private final Workers workers;
  private final Progress progress;
  private final List<Path> runs;
  private final LibrarySource source;
  private final RunPass runPass;

  private @Nullable ProteinCatalogue catalogue;
  private @Nullable Libraries libraries;
  private @Nullable ResultStore firstResults;
  private @Nullable Second second;

  private record Second(RefinedLibrary library, ResultStore results) {}

  public Stages(
      SearchInputs inputs,
      SearchSettings settings,
      Path output,
      Workers workers,
      Progress progress) {
    this.inputs = inputs;
    this.settings = settings;
    this.workers = workers;
    this.progress = progress;
    this.output = output;
    store = output.resolve("store");
    runs = RunFiles.among(inputs.runs());
    runPass = new RunPass(settings, workers, progress);
    source = new LibrarySource(inputs, output, runPass);
  }

  /** The run files, with folders replaced by what they hold. */
  public List<Path> runs() {
    return runs;
  }

  /** The output folder. */
  public Path output() {
    return output;
  }

  public Progress progress() {
    return progress;
  }

  /** A quick look at a run file, which throws if it cannot be one. */
  public void check(Path run) {
    runPass.check(run);
  }

  /**
   * Builds the library from these runs if none is given, reads it and the FASTA file, and stores
   * the library with its decoys for the processes that follow.
   */
  public void prepare(List<Path> readableRuns) {
    catalogue();
    source.build(readableRuns);
    library().write(preparedFile());
  }

  /** The library with its decoys, once prepared, for sending to other processes. */
  public PreparedLibrary library() {
    return new PreparedLibrary(
        firstResults().key(), libraries().searched(), libraries().standards());
  }

  /** Takes the {@link #library} of the same search in another process, and so reads none. */
  public void use(PreparedLibrary library) {
    libraries = Libraries.of(library.searched(), library.standards());
    firstResults = firstResults(library.key());
  }

  /** As {@link #prepare}, for a process that searches these runs itself and can start reading. */
  void prepareToSearch(List<Path> readableRuns) {
    catalogue();
    source.build(readableRuns);
    Path first = readableRuns.get(0);
    if (firstResults().identity(SpectrumFile.name(first)).isEmpty()) {
      runPass.readAhead(first, this::libraries);
    }
    libraries();
  }

  /** Searches one run with the whole library. */
  public void firstPass(Path run) {
    ChromatogramFormat format = settings.chromatograms();
    Path traces =
        format == null
            ? null
            : output.resolve("chromatograms").resolve(format.fileName(SpectrumFile.name(run)));
    pass(
        RunStep.FIRST_PASS,
        run,
        firstResults(),
        () -> runPass.search(run, libraries().searched(), libraries().standards(), traces));
  }

  /** Learns the second pass's library from the runs that have a result; false if there is none. */
  public boolean refine() {
    if (!wantsSecondPass()) {
      return false;
    }
    List<SearchedRun> searched = finished(firstResults());
    String key = refinementKey(searched);
    Refinement refinement =
        Refinement.read(refinementFile()).filter(r -> r.key().equals(key)).orElse(null);
    if (refinement == null) {
      Iterable<RunResult> results =
          () -> searched.stream().map(run -> firstResults().result(run.name())).iterator();
      progress.stage("Refining the library", 0);
      // A file of chromatograms has no traces for the second pass's decoys.
      boolean possible =
          searched.size() > 1
              && searched.stream().map(SearchedRun::file).noneMatch(SpectrumFile::holdsOnlyTraces);
      refinement =
          new Refinement(
              firstResults().key(),
              key,
              possible ? LibraryRefiner.refine(libraries().contenders(), results) : List.of());
      refinement.write(refinementFile());
    }
    if (refinement.entries().isEmpty()) {
      progress.note(
          "There is no second pass: it takes two runs of spectra and 100 precursors found.");
    }
    second = null;
    return !refinement.entries().isEmpty();
  }

  /** Searches one run with the refined library, if there is to be a second pass. */
  public void secondPass(Path run) {
    Second with = second();
    if (with != null) {
      RefinedLibrary refined = with.library();
      pass(
          RunStep.SECOND_PASS,
          run,
          with.results(),
          () ->
              refined.controlled(
                  runPass.search(run, refined.searched(), libraries().standards(), null)));
    }
  }

  /**
   * Merges the stored results. A run without one is failed, for the reason known if there is one.
   */
  public Experiment merge(List<FailedRun> knownFailures) {
    Pass first = new Pass(libraries().contenders(), firstResults());
    Second with = second();
    if (with != null && !with.results().key().equals(refinementKey(finished(firstResults())))) {
      throw notRefined();
    }
    Pass last = with == null ? first : new Pass(with.library().contenders(), with.results());
    progress.stage("Inferring proteins and quantifying", 0);
    List<SearchedRun> searched = finished(last.results());
    if (searched.isEmpty()) {
      throw new BadInputException(
          store, "no run has a result for these settings", "Take the runs' passes first");
    }
    // Every pass has ended, and a cohort's half-written report can take a hundred gigabytes.
    Stream.of("", "chromatograms", "store", "store/first-pass", "store/second-pass")
        .forEach(folder -> OutputFile.removeAbandoned(output.resolve(folder)));
    return new Experiment(
        new Experiment.Sources(
            searched, failures(searched, knownFailures), first, last, source.floor()),
        catalogue(),
        settings.normalise());
  }

  private void pass(RunStep step, Path run, ResultStore results, Supplier<RunResult> search) {
    String name = SpectrumFile.name(run);
    String place = step + ", run " + (runs.indexOf(run) + 1) + " of " + runs.size() + ": " + name;
    if (results.identity(name).filter(stored -> stored.matches(run)).isPresent()) {
      progress.note(place + " has a stored result.");
      return;
    }
    progress.note(place);
    RunIdentity identity = RunIdentity.of(run);
    RunResult result = search.get();
    results.write(name, identity, result);
    result.notes().forEach(progress::note);
  }

  /** A run's file need not be at hand to merge its result; one that is must not have changed. */
  private List<SearchedRun> finished(ResultStore results) {
    List<SearchedRun> finished = new ArrayList<>();
    for (Path run : runs) {
      String name = SpectrumFile.name(run);
      results
          .identity(name)
          .filter(stored -> !Files.isReadable(run) || stored.matches(run))
          .ifPresent(
              stored ->
                  finished.add(new SearchedRun(finished.size(), name, run, stored.checksum())));
    }
    return finished;
  }

  private List<FailedRun> failures(List<SearchedRun> searched, List<FailedRun> known) {
    Set<Path> missing = new LinkedHashSet<>(runs);
    searched.forEach(run -> missing.remove(run.file()));
    List<FailedRun> failures = new ArrayList<>();
    for (Path run : missing) {
      Optional<FailedRun> reason = known.stream().filter(f -> f.file().equals(run)).findFirst();
      failures.add(
          reason.orElse(
              new FailedRun(SpectrumFile.name(run), run, "It has no stored result.", false)));
    }
    return failures;
  }

  /** DIANA and DIA-Umpire are as their papers describe them, and those have no such pass. */
  private boolean wantsSecondPass() {
    return settings.secondPass() && runs.size() > 1 && settings.engine().method() == Method.DEFAULT;
  }

  private @Nullable Second second() {
    if (second == null && wantsSecondPass()) {
      Refinement refinement =
          Refinement.read(refinementFile())
              .filter(r -> r.searchKey().equals(firstResults().key()))
              .orElseThrow(this::notRefined);
      if (!refinement.entries().isEmpty()) {
        second =
            new Second(
                new RefinedLibrary(
                    libraries().contenders(), refinement.entries(), settings.decoys(), workers),
                new ResultStore(store.resolve("second-pass"), refinement.key()));
      }
    }
    return second;
  }

  private BadInputException notRefined() {
    return new BadInputException(
        refinementFile(),
        "it is missing, or was made from other runs or settings",
        "Take the refine stage first");
  }

  private Path refinementFile() {
    return store.resolve("refined.library");
  }

  private String refinementKey(List<SearchedRun> searched) {
    List<String> parts = new ArrayList<>(List.of(firstResults().key()));
    searched.forEach(run -> parts.add(run.checksum()));
    return Checksum.ofText(parts);
  }

  private ProteinCatalogue catalogue() {
    if (catalogue == null) {
      catalogue = new ProteinCatalogue(inputs.fasta(), settings.peptides().digestion().enzyme());
    }
    return catalogue;
  }

  private Libraries libraries() {
    if (libraries == null) {
      libraries =
          PreparedLibrary.read(preparedFile(), firstResults().key())
              .map(stored -> Libraries.of(stored.searched(), stored.standards()))
              .orElseGet(() -> Libraries.read(source.file(), inputs, settings, workers, progress));
    }
    return libraries;
  }

  private ResultStore firstResults() {
    if (firstResults == null) {
      firstResults = firstResults(source.searchKey());
    }
    return firstResults;
  }

  private ResultStore firstResults(String key) {
    return new ResultStore(store.resolve("first-pass"), key);
  }

  private Path preparedFile() {
    return store.resolve("prepared.library");
  }
}
