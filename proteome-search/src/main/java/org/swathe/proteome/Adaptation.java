package org.swathe.proteome;

import java.util.List;
import java.util.stream.IntStream;
import org.swathe.base.Workers;
import org.swathe.chem.Peptide;
import org.swathe.dbsearch.database.PeptideDatabase;
import org.swathe.dbsearch.search.PrecursorMatch;
import org.swathe.prediction.Predictor;
import org.swathe.prediction.model.Chain;
import org.swathe.proteome.FragmentAdaptation.Observation;
import org.swathe.traml.Assay;

/**
 * The models, adapted to one run on its confident peptides. Sequences are dealt into folds, and
 * each fold is predicted by models that were fitted to the others. So a peptide's own
 * identification never improves its prediction, and targets and decoys fare alike.
 */
final class Adaptation {
  static final int FOLDS = 3;

  /** Enough for the few numbers that are fitted. */
  private static final int MAX_SPECTRA = 400;

  private static final int FRAGMENTS = 12;

  private final PeptideDatabase database;
  private final List<TimeAdaptation> times;
  private final List<FragmentAdaptation> fragments;

  /** The anchors are confident targets, the best first. */
  Adaptation(
      List<PrecursorMatch> anchors,
      PeptideDatabase database,
      PredictedProteome proteome,
      Workers workers) {
    this.database = database;
    List<List<PrecursorMatch>> others =
        IntStream.range(0, FOLDS)
            .mapToObj(fold -> anchors.stream().filter(a -> foldOf(a.form()) != fold).toList())
            .toList();
    times = workers.map(FOLDS, fold -> TimeAdaptation.fit(others.get(fold), proteome));
    fragments = workers.map(FOLDS, fold -> FragmentAdaptation.fit(observed(others.get(fold))));
  }

  private List<Observation> observed(List<PrecursorMatch> anchors) {
    return anchors.stream()
        .limit(MAX_SPECTRA)
        .map(a -> new Observation(database.peptide(a.form()), a.charge(), a.fragments()))
        .toList();
  }

  int foldOf(int form) {
    return database.sequence(form) % FOLDS;
  }

  TimeAdaptation time(int fold) {
    return times.get(fold);
  }

  /** Without its proteins. The engine maps mobilities to the run's scale itself. */
  Assay assay(int form, int charge, boolean withMobility, Predictor predictor) {
    Peptide peptide = database.peptide(form);
    Chain chain = Chain.of(peptide);
    return new Assay(
        peptide,
        charge,
        peptide.mz(charge),
        predictor.irt(chain),
        withMobility ? predictor.mobility(chain, charge) : Double.NaN,
        List.of(),
        database.isDecoy(form),
        fragments.get(foldOf(form)).predict(peptide, chain, charge, FRAGMENTS, predictor));
  }
}
