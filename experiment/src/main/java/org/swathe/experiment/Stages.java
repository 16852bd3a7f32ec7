package org.swathe.experiment;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.swathe.base.BadInputException;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.base.io.OutputFile;
import org.swathe.engine.EngineSettings.Method;
import org.swathe.engine.result.RunResult;
import org.swathe.experiment.format1.Keys;
import org.swathe.experiment.merge.Experiment;
import org.swathe.experiment.merge.FailedRun;
import org.swathe.experiment.merge.MergeSettings;
import org.swathe.experiment.merge.Pass;
import org.swathe.experiment.merge.SearchedRun;
import org.swathe.experiment.protein.PeptideMapping;
import org.swathe.experiment.protein.ProteinCatalogue;
import org.swathe.experiment.store.Origin;
import org.swathe.experiment.store.PreparedLibrary;
import org.swathe.experiment.store.ResultStore;
import org.swathe.experiment.store.RunIdentity;
import org.swathe.experiment.store.StoredFailure;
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
  private final MergeSettings merging;
  private final Path output;
  private final Path store;
  private final Workers workers;
  private final Progress progress;
  private final List<Path> runs;
  private final LibrarySource source;
  private final RunPass runPass;
  private final MatchBetweenRuns matching;

  private @Nullable ProteinCatalogue catalogue;
  private @Nullable Libraries libraries;
  private @Nullable StoredPasses stored;

  /** The run that this process will take after the present one, if that is known. */
  private @Nullable Path following;

  public Stages(
      SearchInputs inputs,
      SearchSettings settings,
      Path output,
      Workers workers,
      Progress progress) {
    this(inputs, settings, MergeSettings.DEFAULTS, output, workers, progress);
  }

  /** The same, with the settings that bear only on the merge. */
  public Stages(
      SearchInputs inputs,
      SearchSettings settings,
      MergeSettings merging,
      Path output,
      Workers workers,
      Progress progress) {
    if (!inputs.labels().isEmpty() && settings.engine().method() != Method.DEFAULT) {
      throw new BadInputException("--labels needs the default --method. Leave one of them out.");
    }
    this.merging = merging.normalisingIf(settings.normalise()).withLabels(inputs.labels());
    this.inputs = inputs;
    this.settings = settings;
    this.workers = workers;
    this.progress = progress;
    this.output = output;
    store = output.resolve("store");
    runs = RunFiles.among(inputs.runs());
    runPass = new RunPass(settings, workers, progress);
    source = new LibrarySource(inputs, output, runPass);
    matching = new MatchBetweenRuns(runPass, this::stored, this::libraries);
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

  /** The names of the passes that each run is to take. */
  List<String> passes() {
    List<String> passes = new ArrayList<>(source.passes());
    passes.add(RunStep.FIRST_PASS.toString());
    if (wantsSecondPass()) {
      passes.add(RunStep.SECOND_PASS.toString());
    }
    return passes;
  }

  /** A quick look at a run file, which throws if it cannot be one. */
  public void check(Path run) {
    runPass.check(run);
    if (!inputs.labels().isEmpty() && SpectrumFile.holdsOnlyTraces(run)) {
      throw new BadInputException(
          run, "it holds only chromatograms, and --labels needs spectra", "Give the whole run");
    }
  }

  /**
   * Whether the search is library-free, and so has the stages {@link #predict} and {@link
   * #identify}.
   */
  public boolean buildsLibrary() {
    return source.isBuilt();
  }

  /** Predicts the proteome for the processes that identify, if the search has any use for that. */
  public void predict() {
    source.predict();
  }

  /**
   * Identifies the proteome's peptides in one run, which {@link #prepare} otherwise does itself.
   */
  public void identify(Path run) {
    source.identify(run, runs);
  }

  /**
   * Builds the library from these runs if none is given, reads it and the FASTA file, and stores
   * the library with its decoys for the processes that follow.
   */
  public void prepare(List<Path> readableRuns) {
    build(readableRuns);
    libraries();
  }

  /** The library with its decoys, once prepared, for sending to other processes. */
  public PreparedLibrary library() {
    return new PreparedLibrary(
        firstResults().key(), libraries().searched(), libraries().standards());
  }

  /** Takes the {@link #library} of the same search in another process, and so reads none. */
  public void use(PreparedLibrary library) {
    libraries = Libraries.of(library, inputs, settings);
    stored = new StoredPasses(store, runs, library.key());
  }

  /** As {@link #prepare}, for a process that searches these runs itself and can start reading. */
  void prepareToSearch(List<Path> readableRuns) {
    build(readableRuns);
    Path first = readableRuns.get(0);
    if (firstResults().identity(SpectrumFile.name(first)).isEmpty()) {
      runPass.readAhead(first, this::libraries);
    }
    libraries();
  }

  /** Takes a step for one of these runs, and reads the one after it meanwhile. */
  void takeInTurn(RunStep step, Path run, List<Path> among) {
    int next = among.indexOf(run) + 1;
    following = next < among.size() && workers.threads() > 1 ? among.get(next) : null;
    try {
      step.take(this, run);
    } finally {
      following = null;
      runPass.forget(run);
    }
  }

  private void build(List<Path> readableRuns) {
    catalogue();
    source.build(readableRuns);
    // A newer or damaged result stops the search before anything beside it is replaced.
    runs.forEach(run -> firstResults().identity(SpectrumFile.name(run)));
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
        () -> runPass.first(run, libraries(), traces, runs.size() > 1 ? firstResults() : null));
  }

  /** Learns the library for matching between runs from those with a result; false if none. */
  public boolean refine() {
    return wantsSecondPass() && matching.refine();
  }

  /** Searches one run with the refined library, if runs are matched and its first pass held. */
  public void secondPass(Path run) {
    MatchBetweenRuns.Second with = wantsSecondPass() ? matching.second() : null;
    if (with != null && stored().failure(RunStep.FIRST_PASS, run).read().isEmpty()) {
      pass(RunStep.SECOND_PASS, run, with.results(), () -> with.search().apply(run));
    }
  }

  /** Why the run's last try at a pass failed, in whichever process; empty if it did not. */
  public Optional<FailedRun> failure(Path run) {
    return stored().failure(run);
  }

  /**
   * Merges the stored results of one scoring revision, the latest that has any. A run without one
   * is failed, for the reason known if there is one.
   */
  public Experiment merge(List<FailedRun> knownFailures) {
    StoredPasses passes = latestStored();
    Pass first = passes.withUnlisted(firstPassOf(passes));
    Pass last = wantsSecondPass() ? passes.lastPass(first, settings.decoys()) : first;
    progress.stage("Inferring proteins and quantifying", 0);
    List<SearchedRun> searched = stored().someOf(passes.finished(last.results()));
    // Every pass has ended, and a cohort's half-written report can take a hundred gigabytes.
    Stream.of("", "chromatograms", "store", "store/first-pass", "store/second-pass")
        .forEach(folder -> OutputFile.removeAbandoned(output.resolve(folder)));
    return new Experiment(
        new Experiment.Sources(
            searched, passes.failures(searched, knownFailures), first, last, source.floor()),
        catalogue(),
        merging);
  }

  private StoredPasses latestStored() {
    StoredPasses passes = stored();
    for (int revision = Origin.SCORING_REVISION - 1;
        revision > 0 && passes.finished(passes.first()).isEmpty();
        revision--) {
      List<String> keys =
          revision == 1
              ? Keys.firstPass(source.file(), inputs, settings)
              : List.of(Origin.parse(firstResults().key()).atRevision(revision).key());
      for (int i = 0; i < keys.size() && passes.finished(passes.first()).isEmpty(); i++) {
        passes = new StoredPasses(store, runs, keys.get(i));
      }
    }
    stored().someOf(passes.finished(passes.first()));
    return passes;
  }

  /** An earlier revision's results go with the library that it stored, never with today's. */
  private Pass firstPassOf(StoredPasses passes) {
    ResultStore results = passes.first();
    if (passes.revision() == Origin.SCORING_REVISION) {
      return new Pass(libraries().contenders(), results);
    }
    progress.note(
        "These results are of scoring revision %s. A search would renew them by revision %s."
            .formatted(passes.revision(), Origin.SCORING_REVISION));
    Optional<PreparedLibrary> prepared = PreparedLibrary.read(preparedFile(), results.key());
    if (prepared.isPresent()) {
      return new Pass(Libraries.of(prepared.get(), inputs, settings).contenders(), results);
    }
    if (passes.revision() > 1) {
      throw new BadInputException(
          preparedFile(), "it is missing, or is not that of the stored results", "Search again");
    }
    progress.stage("Reading the library", 0);
    return passes.checked(
        Libraries.readAsFormat1(source.file(), inputs, settings, workers), results);
  }

  private void pass(RunStep step, Path run, ResultStore results, Supplier<RunResult> search) {
    String name = SpectrumFile.name(run);
    String place = step + ", run " + (runs.indexOf(run) + 1) + " of " + runs.size() + ": " + name;
    StoredFailure failure = stored().failure(step, run);
    failure.delete();
    Optional<RunIdentity> known = results.identity(name);
    if (known.filter(identity -> identity.matches(run)).isPresent()) {
      progress.note(place + " has a stored result.");
      progress.passEnds(step.toString(), run);
      return;
    }
    Optional<String> why = known.map(identity -> "its file has changed");
    progress.note(announcement(place, why.or(() -> results.whyOutdated(name))));
    // What fails from here on is the run's own fault, and not the library's.
    libraries();
    progress.passBegins(step.toString(), run);
    try {
      check(run);
      RunIdentity identity = runPass.identity(run);
      Runnable work =
          () -> {
            RunResult result = search.get();
            results.write(name, identity, result);
            result.notes().forEach(progress::note);
          };
      if (following != null && results.lacks(SpectrumFile.name(following))) {
        runPass.readAhead(following, work);
      } else {
        work.run();
      }
      progress.passEnds(step.toString(), run);
    } catch (UncheckedIOException e) {
      throw e;
    } catch (RuntimeException e) {
      failure.write(Search.failureOf(run, e));
      throw e;
    }
  }

  static String announcement(String place, Optional<String> whyAgain) {
    return whyAgain.map(why -> place + " is searched again: " + why + ".").orElse(place);
  }

  /** DIANA and DIA-Umpire are as their papers describe them, and those have no such pass. */
  private boolean wantsSecondPass() {
    return settings.secondPass() && runs.size() > 1 && settings.engine().method() == Method.DEFAULT;
  }

  private ProteinCatalogue catalogue() {
    if (catalogue == null) {
      catalogue =
          new ProteinCatalogue(
              inputs.sequences(), inputs.contaminants(), settings.peptides().digestion().enzyme());
    }
    return catalogue;
  }

  /** Stored as soon as it is made, because results name their assays by their places in it. */
  private Libraries libraries() {
    if (libraries == null) {
      Libraries prepared =
          PreparedLibrary.read(preparedFile(), firstResults().key())
              .map(read -> Libraries.of(read, inputs, settings))
              .orElseGet(this::prepareLibraries);
      // After storing, so that another FASTA file makes no run's result outdated.
      PeptideMapping.complete(prepared.searched().table(), this::catalogue, progress::note);
      libraries = prepared;
    }
    return libraries;
  }

  private Libraries prepareLibraries() {
    Libraries made = Libraries.read(source.file(), inputs, settings, workers, progress);
    new PreparedLibrary(firstResults().key(), made.searched(), made.standards())
        .write(preparedFile(), workers);
    return made;
  }

  private StoredPasses stored() {
    if (stored == null) {
      stored = new StoredPasses(store, runs, source.searchKey());
    }
    return stored;
  }

  private ResultStore firstResults() {
    return stored().first();
  }

  private Path preparedFile() {
    return store.resolve("prepared.library");
  }
}
