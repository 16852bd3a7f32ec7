package org.swathe.experiment;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.swathe.engine.result.RunResult;
import org.swathe.experiment.confidence.Contenders;
import org.swathe.experiment.mbr.LibraryRefiner;
import org.swathe.experiment.mbr.RefinedLibrary;
import org.swathe.experiment.merge.Pass;
import org.swathe.experiment.merge.SearchedRun;
import org.swathe.experiment.store.Origin;
import org.swathe.experiment.store.Refinement;
import org.swathe.experiment.store.Refinement.Entry;
import org.swathe.experiment.store.ResultStore;

/** Learns the second pass's library from the stored first passes, and sets that pass up. */
final class MatchBetweenRuns {
  private final RunPass runPass;
  private final Supplier<StoredPasses> passes;
  private final Supplier<Libraries> libraries;
  private @Nullable Second second;

  /** How a run is searched again, and where its result goes. */
  record Second(Function<Path, RunResult> search, ResultStore results) {}

  MatchBetweenRuns(RunPass runPass, Supplier<StoredPasses> passes, Supplier<Libraries> libraries) {
    this.runPass = runPass;
    this.passes = passes;
    this.libraries = libraries;
  }

  /** Stores what the runs with a result teach, unless it is stored; false if that is too little. */
  boolean refine() {
    StoredPasses stored = passes.get();
    List<SearchedRun> searched = stored.someOf(stored.finished(stored.first()));
    String key = stored.refinementKey();
    second = null;
    Refinement refinement = stored.refinement().filter(r -> Origin.same(r.key(), key)).orElse(null);
    if (refinement == null) {
      runPass.progress().stage("Refining the library", 0);
      refinement = learn(stored, searched, key);
      refinement.write(stored.refinementFile());
    }
    if (!refinement.matchesRuns()) {
      runPass
          .progress()
          .note(
              "There is no match between runs: it takes two runs of spectra and 100 precursors found,"
                  + " or two runs that all hold only chromatograms.");
    }
    return refinement.matchesRuns();
  }

  /** Null if runs are not matched. */
  @Nullable Second second() {
    if (second == null) {
      StoredPasses stored = passes.get();
      Refinement refinement = stored.refinement().orElseThrow(stored::notRefined);
      if (!refinement.entries().isEmpty()) {
        Contenders first = libraries.get().contenders().plus(refinement.unlisted());
        second = secondWith(refined(first, refinement.entries()), refinement);
      } else if (refinement.matchesRuns()) {
        second = new Second(runPass.matching(libraries.get(), stored), stored.second(refinement));
      }
    }
    return second;
  }

  private Refinement learn(StoredPasses stored, List<SearchedRun> searched, String key) {
    String searchKey = stored.first().key();
    // A file of chromatograms has no traces for a refined library's fresh decoys.
    if (searched.size() < 2 || stored.ofChromatograms(searched) > 0) {
      boolean all = searched.size() > 1 && stored.ofChromatograms(searched) == searched.size();
      return new Refinement(searchKey, key, List.of(), all ? libraries.get().contenders() : null);
    }
    UnlistedRows unlisted =
        new UnlistedRows(new Pass(libraries.get().contenders(), stored.first()), searched);
    Pass first = unlisted.pass();
    List<Entry> entries =
        LibraryRefiner.refine(
            first.library(),
            () -> searched.stream().map(run -> first.results().result(run.name())).iterator());
    if (entries.isEmpty()) {
      return new Refinement(searchKey, key, entries, null);
    }
    RefinedLibrary refined = refined(first.library(), entries);
    Refinement refinement =
        new Refinement(searchKey, key, entries, refined.contenders(), unlisted.assays());
    second = secondWith(refined, refinement);
    return refinement;
  }

  private Second secondWith(RefinedLibrary refined, Refinement refinement) {
    ResultStore results = passes.get().second(refinement);
    return new Second(
        runPass.matching(refined, libraries.get(), passes.get().first(), results), results);
  }

  private RefinedLibrary refined(Contenders first, List<Entry> entries) {
    return new RefinedLibrary(first, entries, runPass.settings().decoys(), runPass.workers());
  }
}
