package org.swathe.experiment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.swathe.base.BadInputException;
import org.swathe.decoys.DecoySettings;
import org.swathe.decoys.SearchLibrary;
import org.swathe.engine.chromatogram.RunMatches;
import org.swathe.experiment.confidence.Contenders;
import org.swathe.experiment.format1.Fit;
import org.swathe.experiment.format1.Keys;
import org.swathe.experiment.format1.Places;
import org.swathe.experiment.merge.FailedRun;
import org.swathe.experiment.merge.Pass;
import org.swathe.experiment.merge.SearchedRun;
import org.swathe.experiment.store.Checksum;
import org.swathe.experiment.store.Origin;
import org.swathe.experiment.store.Refinement;
import org.swathe.experiment.store.ResultStore;
import org.swathe.experiment.store.StoredFailure;
import org.swathe.spectra.SpectrumFile;

/** What a search's folder holds under one key, whichever version of Swathe stored it. */
final class StoredPasses {
  private final Path store;
  private final List<Path> runs;
  private final ResultStore first;
  private final Map<String, ResultStore> second = new HashMap<>();

  StoredPasses(Path store, List<Path> runs, String key) {
    this.store = store;
    this.runs = runs;
    first = new ResultStore(folder(RunStep.FIRST_PASS), key);
  }

  ResultStore first() {
    return first;
  }

  ResultStore second(Refinement refinement) {
    return second.computeIfAbsent(
        refinement.key(), key -> new ResultStore(folder(RunStep.SECOND_PASS), key));
  }

  int revision() {
    return Origin.parse(first.key()).revision();
  }

  /** A run's file need not be at hand to merge its result; one that is must not have changed. */
  List<SearchedRun> finished(ResultStore results) {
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

  /** The runs that are not among those searched, each with the best reason that is known. */
  List<FailedRun> failures(List<SearchedRun> searched, List<FailedRun> known) {
    Set<Path> done = searched.stream().map(SearchedRun::file).collect(Collectors.toSet());
    List<FailedRun> failures = new ArrayList<>();
    for (Path run : runs.stream().filter(run -> !done.contains(run)).toList()) {
      String name = SpectrumFile.name(run);
      String lack = first.whyOutdated(name).orElse("it has no stored result");
      failures.add(
          known.stream()
              .filter(failure -> failure.file().equals(run))
              .findFirst()
              .or(() -> failure(run))
              .orElse(new FailedRun(name, run, "It must be searched: " + lack + ".", false)));
    }
    return failures;
  }

  Optional<FailedRun> failure(Path run) {
    return failure(RunStep.FIRST_PASS, run).read().or(failure(RunStep.SECOND_PASS, run)::read);
  }

  StoredFailure failure(RunStep step, Path run) {
    return new StoredFailure(folder(step), run, first.key());
  }

  /** What the first pass saw in runs of chromatograms. */
  RunMatches matches(SearchLibrary library) {
    RunMatches matches = new RunMatches(library);
    finished(first).forEach(run -> matches.add(run.name(), first.result(run.name())));
    return matches;
  }

  List<SearchedRun> someOf(List<SearchedRun> finished) {
    if (finished.isEmpty()) {
      throw new BadInputException(
          store, "no run has a result for these settings", "Take the runs' passes first");
    }
    return finished;
  }

  /** How many of the runs hold only chromatograms. */
  long ofChromatograms(List<SearchedRun> searched) {
    return searched.stream().map(SearchedRun::file).filter(SpectrumFile::holdsOnlyTraces).count();
  }

  /** The pass with the site isomers and label channels that its runs found beyond its library. */
  Pass withUnlisted(Pass pass) {
    return new UnlistedRows(pass, finished(pass.results())).pass();
  }

  Path refinementFile() {
    return store.resolve("refined.library");
  }

  /** The key of a refinement that is learned from the runs which have a first pass now. */
  String refinementKey() {
    List<String> checksums = finished(first).stream().map(SearchedRun::checksum).toList();
    return revision() == 1
        ? Keys.secondPass(first.key(), checksums)
        : Origin.parse(first.key()).with("runs", Checksum.ofText(checksums)).key();
  }

  /** Empty unless one is stored for this library and these settings. */
  Optional<Refinement> refinement() {
    return Refinement.read(refinementFile()).filter(r -> Origin.same(r.searchKey(), first.key()));
  }

  BadInputException notRefined() {
    return new BadInputException(
        refinementFile(),
        "it is missing, or was made from other runs or settings",
        "Take the refine stage first");
  }

  /** The pass that matched between runs, or {@code firstPass} if too little was found for one. */
  Pass lastPass(Pass firstPass, DecoySettings decoys) {
    Refinement refinement = refinement().orElseThrow(this::notRefined);
    if (!Origin.same(refinement.key(), refinementKey())) {
      throw notRefined();
    }
    if (!refinement.matchesRuns()) {
      return firstPass;
    }
    if (refinement.searched() != null) {
      return withUnlisted(new Pass(refinement.searched(), second(refinement)));
    }
    if (!refinement.entries().stream().allMatch(entry -> Fit.holds(firstPass.library(), entry))) {
      throw misfit(refinementFile());
    }
    return checked(
        Places.secondPass(firstPass.library(), refinement.entries(), decoys), second(refinement));
  }

  /** A pass of format 1 with its library made again, unless that could misname an assay. */
  Pass checked(Contenders library, ResultStore results) {
    for (SearchedRun run : finished(results)) {
      if (!Fit.holds(library, results.result(run.name()))) {
        throw misfit(results.file(run.name()));
      }
    }
    return new Pass(library, results);
  }

  private Path folder(RunStep step) {
    return store.resolve(step == RunStep.FIRST_PASS ? "first-pass" : "second-pass");
  }

  private static BadInputException misfit(Path file) {
    return new BadInputException(
        file,
        "Swathe 0.1.0 stored it, and its precursors are not those of the library as it is read now",
        "Merge with that version, or search again");
  }
}
