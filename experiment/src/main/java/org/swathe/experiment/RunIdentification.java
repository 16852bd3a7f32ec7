package org.swathe.experiment;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.swathe.building.BuiltLibrary;
import org.swathe.building.LibraryFree;
import org.swathe.building.PooledMatches.RunMatches;
import org.swathe.chem.FastaFiles;
import org.swathe.dbsearch.database.EntrapmentProteins;
import org.swathe.engine.EngineSettings.Method;
import org.swathe.experiment.store.Origin;
import org.swathe.experiment.store.RunIdentity;
import org.swathe.experiment.store.StoredMatches;
import org.swathe.experiment.store.StoredPredictions;
import org.swathe.peptidoforms.labels.LabelledLibrary;
import org.swathe.prediction.Model;
import org.swathe.proteome.PredictedProteome;
import org.swathe.spectra.SpectrumFile;
import org.swathe.umpire.database.SearchSpace;

/**
 * The stages of a library-free search that come before its library: predicting the proteome, and
 * identifying its peptides in each run. Both are stored, and any process may take either.
 */
final class RunIdentification {
  private final SearchInputs inputs;
  private final Path store;
  private final RunPass runPass;
  private final SearchSettings settings;
  private final String databaseKey;
  private final String key;
  private @Nullable LibraryFree search;
  private @Nullable PredictedProteome proteome;

  RunIdentification(SearchInputs inputs, Path store, RunPass runPass) {
    this.inputs = inputs;
    this.store = store;
    this.runPass = runPass;
    settings = runPass.settings();
    databaseKey =
        Origin.of(inputs.sequences())
            .withSettings(sought(), SearchSettings.DEFAULTS.peptides(), List.of())
            .with("entrapment", entrapment(inputs, settings))
            .with("models", predicts() ? Model.checksum() : null)
            .key();
    key =
        Origin.parse(databaseKey)
            .withSettings(settings.reading(), SearchSettings.DEFAULTS.reading(), List.of())
            .with("seed", settings.engine().seed())
            .key();
  }

  /** Without a library, entrapment must go through every step, and so begins as proteins. */
  static EntrapmentProteins entrapment(SearchInputs inputs, SearchSettings settings) {
    double ratio = settings.decoys().entrapmentRatio();
    return inputs.library() == null && ratio > 0
        ? new EntrapmentProteins(ratio, settings.decoys().seed())
        : EntrapmentProteins.NONE;
  }

  /** Names the database and every setting that bears on a run's matches. */
  String key() {
    return key;
  }

  /** Digests the proteins, and stores their predictions unless that is done or not wanted. */
  void predict() {
    LibraryFree digested = search();
    if (proteome == null && predicts()) {
      StoredPredictions stored =
          new StoredPredictions(store.resolve("predicted.proteome"), databaseKey);
      proteome = stored.read().orElse(null);
      if (proteome == null) {
        proteome = digested.predict();
        stored.write(proteome);
      } else {
        runPass.progress().note("The predictions are stored.");
      }
    }
  }

  /** What the run's stored matches were made from; empty if it has none that serve. */
  Optional<RunIdentity> stored(Path run) {
    return matches(SpectrumFile.name(run)).identity().filter(identity -> identity.matches(run));
  }

  /** Stores the run's matches unless they are stored. */
  RunIdentity identify(Path run, List<Path> among) {
    String name = SpectrumFile.name(run);
    String place =
        "%s, run %s of %s: %s"
            .formatted(RunStep.IDENTIFY, among.indexOf(run) + 1, among.size(), name);
    Optional<RunIdentity> known = stored(run);
    if (known.isPresent()) {
      runPass.progress().note(place + " has a stored result.");
      runPass.progress().passEnds(RunStep.IDENTIFY.toString(), run);
      return known.get();
    }
    predict();
    runPass.progress().note(Stages.announcement(place, matches(name).whyOutdated()));
    runPass.progress().passBegins(RunStep.IDENTIFY.toString(), run);
    RunIdentity identity = RunIdentity.of(run);
    matches(name).write(identity, search().identify(runPass.read(run), proteome));
    runPass.progress().passEnds(RunStep.IDENTIFY.toString(), run);
    return identity;
  }

  /** The library of these runs' stored matches. */
  BuiltLibrary library(List<String> runs) {
    return search()
        .library(
            runs.stream()
                .map(run -> new RunMatches(run, matches(run).read().orElseThrow()))
                .toList());
  }

  /** The published methods stay as their papers describe them. */
  private boolean predicts() {
    return settings.engine().method() == Method.DEFAULT;
  }

  private LibraryFree search() {
    if (search == null) {
      if (!inputs.labels().isEmpty()) {
        LabelledLibrary.checkFits(inputs.labels(), FastaFiles.read(inputs.sequences()));
      }
      search =
          new LibraryFree(
              inputs.sequences(),
              sought(),
              entrapment(inputs, settings),
              settings.engine().seed(),
              runPass.workers(),
              runPass.progress());
    }
    return search;
  }

  private SearchSpace sought() {
    return LabelledLibrary.firstChannel(settings.peptides(), inputs.labels());
  }

  private StoredMatches matches(String run) {
    return new StoredMatches(store.resolve("database-search").resolve(run + ".matches"), key);
  }
}
