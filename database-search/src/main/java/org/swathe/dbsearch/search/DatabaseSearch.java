package org.swathe.dbsearch.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.swathe.base.Evenly;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.base.io.Decimals;
import org.swathe.chem.Tolerance;
import org.swathe.dbsearch.database.PeptideDatabase;
import org.swathe.umpire.PseudoSpectrum;

/**
 * Identifies the spectra of one run in a peptide database. A first search at wide tolerances tells
 * how exact the masses are and how peptides fragment; the second uses that, and the classifier
 * combines its subscores.
 */
public record DatabaseSearch(
    PeptideDatabase database, long seed, Workers workers, Progress progress) {
  /** Enough for a thousand hits or so to learn from. */
  private static final int FIRST_SEARCH_SPECTRA = 6000;

  /** Models are robust to this many false examples, and small runs have no surer ones. */
  private static final double TRAINING_Q = 0.04;

  private static final int HITS_PER_SPECTRUM = 3;

  private record TolerancePass(
      MassCalibration guess, MassCalibration measured, List<Hit> confident) {
    /** Errors that fill the tolerance say that it is too tight, or that all hits are accidents. */
    boolean fits() {
      return measured.fragment().tolerance().value() < 0.9 * guess.fragment().tolerance().value();
    }
  }

  /** The best match of each target and decoy precursor, down to a q-value of 0.25. */
  public List<PrecursorMatch> search(SpectrumSet set) {
    progress.stage("Searching the database", 0);
    TolerancePass trial = firstSearch(set.spectra());
    MassCalibration calibration = trial.measured();
    FragmentationModel model = FragmentationModel.learn(trial.confident(), database, workers);
    SearchPass pass = new SearchPass(database, calibration, model);
    List<Hit> hits = pass.run(set.spectra(), HITS_PER_SPECTRUM, workers);
    hits = MonoisotopeFilter.apply(hits, database, set.peakWidthSeconds());
    hits = new WindowChecks(pass, set).apply(hits, leastConfidentEvidence(hits), workers);
    List<Hit> confident = Rescoring.confident(hits, PsmScore.OWN_EVIDENCE, TRAINING_Q);
    RetentionModel.score(hits, confident, database);
    Siblings.score(hits, Rescoring.confident(hits, PsmScore.OWN_EVIDENCE, 0.01), database);
    List<PrecursorMatch> matches = Rescoring.rescore(hits, database, seed, workers);
    progress.note(
        String.format(
            Locale.ROOT,
            "Of %,d spectra, searched within %s (precursors) and %s (fragments), %,d precursors pass q <= 0.01.",
            set.spectra().size(),
            rounded(calibration.precursor().tolerance()),
            rounded(calibration.fragment().tolerance()),
            matches.stream().filter(m -> !m.decoy() && m.qValue() <= 0.01).count()));
    return matches;
  }

  private TolerancePass firstSearch(List<PseudoSpectrum> all) {
    List<PseudoSpectrum> measured = all.stream().filter(MassCalibration::isMeasured).toList();
    // Spectra with a measured precursor are the quickest to search and the surest.
    List<PseudoSpectrum> pool = measured.size() * 5 >= all.size() ? measured : all;
    List<PseudoSpectrum> sample = Evenly.take(pool, FIRST_SEARCH_SPECTRA);
    List<TolerancePass> trials = new ArrayList<>();
    for (MassCalibration guess : MassCalibration.FIRST_GUESSES) {
      List<Hit> hits =
          new SearchPass(database, guess, FragmentationModel.untrained()).run(sample, 1, workers);
      List<Hit> confident = Rescoring.confident(hits, PsmScore.EVIDENCE, TRAINING_Q);
      TolerancePass trial = new TolerancePass(guess, guess.refine(confident, database), confident);
      trials.add(trial);
      if (trial.fits() && guess.fragment().tolerance().unit() == Tolerance.Unit.PPM) {
        break;
      }
    }
    return Collections.max(trials, Comparator.comparingInt(trial -> trial.confident().size()));
  }

  private static double leastConfidentEvidence(List<Hit> hits) {
    return Rescoring.confident(hits, PsmScore.EVIDENCE, TRAINING_Q).stream()
        .mapToDouble(hit -> hit.get(PsmScore.EVIDENCE))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static Tolerance rounded(Tolerance tolerance) {
    return new Tolerance(
        Double.parseDouble(Decimals.significant(tolerance.value(), 2)), tolerance.unit());
  }
}
