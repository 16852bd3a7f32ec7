package org.swathe.experiment;

import org.jspecify.annotations.Nullable;
import org.swathe.classifier.ClassifierSettings;
import org.swathe.decoys.DecoySettings;
import org.swathe.engine.EngineSettings;
import org.swathe.spectra.ReadOptions;
import org.swathe.umpire.database.SearchSpace;

/**
 * Everything besides the files that decides a search's results.
 *
 * @param peptides those that a library-free search considers; iBAQ takes its enzyme
 * @param extendLibrary whether a given library is joined by one built from the runs
 * @param secondPass whether several runs are searched again with what the first pass learned
 * @param normalise whether the runs' loading is evened out
 * @param chromatograms how the first pass writes the whole library's traces; null for not at all
 */
public record SearchSettings(
    ReadOptions reading,
    DecoySettings decoys,
    EngineSettings engine,
    ClassifierSettings classifier,
    SearchSpace peptides,
    boolean extendLibrary,
    boolean secondPass,
    boolean normalise,
    @Nullable ChromatogramFormat chromatograms) {

  public static final SearchSettings DEFAULTS =
      new SearchSettings(
          ReadOptions.DEFAULTS,
          DecoySettings.DEFAULTS,
          EngineSettings.DEFAULTS,
          ClassifierSettings.DEFAULTS,
          SearchSpace.DEFAULTS,
          false,
          true,
          true,
          null);
}
