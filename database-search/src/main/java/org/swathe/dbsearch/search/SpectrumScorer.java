package org.swathe.dbsearch.search;

import org.jspecify.annotations.Nullable;
import org.swathe.chem.Masses;
import org.swathe.dbsearch.database.PeptideDatabase;
import org.swathe.umpire.PseudoSpectrum;

/** Matches one peptide with one spectrum in full. One thread uses it. */
final class SpectrumScorer {
  /** Fewer ions than this make no assay. */
  static final int MIN_MATCHES = 3;

  /**
   * The log odds against a variable modification, a missed cleavage or a wrongly picked isotope.
   * They decide between relatives that explain the same peaks.
   */
  private static final float ODDITY = 2;

  private final PeptideDatabase database;
  private final MassCalibration calibration;
  private final FragmentationModel.Predictor predictor;
  private final NumberedIons ladder;

  /** By ion, its peak or -1. */
  private final int[] peakOf = new int[NumberedIons.MAX_IONS];

  SpectrumScorer(PeptideDatabase database, MassCalibration calibration, FragmentationModel model) {
    this.database = database;
    this.calibration = calibration;
    predictor = model.predictor(database);
    ladder = new NumberedIons(database);
  }

  /** Null if too few ions match. */
  @Nullable Hit score(PseudoSpectrum spectrum, PeakList peaks, Query query, int form) {
    ladder.load(form);
    float[] predicted = predictor.predict(form, query.charge());
    int matches = match(peaks, predicted, query.charge());
    if (matches < MIN_MATCHES) {
      return null;
    }
    MatchedPeaks ions =
        new MatchedPeaks(
            new short[matches], new float[matches], new float[matches], new float[matches]);
    double mz = Masses.mz(database.mass(form), query.charge());
    Hit hit =
        new Hit(
            spectrum,
            query,
            form,
            mz,
            Double.NaN,
            database.isDecoy(form),
            ions,
            new float[PsmScore.COUNT]);
    weighPeaks(hit, peaks, predicted);
    compareWithPrediction(hit, peaks, predicted);
    countSeries(hit);
    describePrecursor(hit);
    return hit;
  }

  /** A peak goes to one ion only: the likelier. */
  private int match(PeakList peaks, float[] predicted, int charge) {
    int matches = 0;
    for (int ion = 0; ion < ladder.ions(); ion++) {
      int peak = NumberedIons.charge(ion) <= charge ? peaks.find(ladder.mz(ion)) : -1;
      peakOf[ion] = peak;
      if (peak < 0) {
        continue;
      }
      matches++;
      for (int rival = 0; rival < ion; rival++) {
        if (peakOf[rival] == peak) {
          peakOf[predicted[rival] < predicted[ion] ? rival : ion] = -1;
          matches--;
        }
      }
    }
    return matches;
  }

  /**
   * If a peptide shows m ions, an ion with share s of the prediction is expected m s times. A
   * peak's evidence sets that against its chance, less 1 for the m that was fitted.
   */
  private void weighPeaks(Hit hit, PeakList peaks, float[] predicted) {
    MatchedPeaks ions = hit.ions();
    double evidence = 0;
    double squaredError = 0;
    int i = 0;
    for (int ion = 0; ion < ladder.ions(); ion++) {
      int peak = peakOf[ion];
      if (peak >= 0) {
        double error = (peaks.mz[peak] - ladder.mz(ion)) / peaks.halfWidth[peak];
        double expected = Math.min(1, ions.size() * predicted[ion]);
        ions.ion()[i] = (short) ion;
        ions.mz()[i] = peaks.mz[peak];
        ions.intensity()[i] = peaks.intensity[peak];
        ions.evidence()[i] =
            (float) (Math.log(1 + expected * errorOdds(error) / peaks.chance[peak]) - 1);
        evidence += ions.evidence()[i++];
        squaredError += error * error;
      }
    }
    double choice = Math.log(hit.query().candidates());
    hit.set(PsmScore.EVIDENCE, evidence - choice);
    hit.set(PsmScore.CANDIDATES, choice);
    hit.set(PsmScore.FRAGMENT_ERROR, Math.sqrt(squaredError / ions.size()));
  }

  /**
   * How much likelier an error, as a share of the tolerance, is in a true match than in a false.
   */
  static double errorOdds(double error) {
    double spread = 1 + 6 * error * error;
    return 3.2 / (spread * spread);
  }

  private void compareWithPrediction(Hit hit, PeakList peaks, float[] predicted) {
    double share = 0;
    double product = 0;
    double intensity = 0;
    for (int i = 0; i < hit.ions().size(); i++) {
      float expected = predicted[hit.ions().ion()[i]];
      share += expected;
      product += expected * Math.sqrt(hit.ions().intensity()[i]);
      intensity += hit.ions().intensity()[i];
    }
    double predictedSquares = 0;
    for (int ion = 0; ion < ladder.ions(); ion++) {
      predictedSquares += predicted[ion] * predicted[ion];
    }
    hit.set(PsmScore.PREDICTED_SHARE, share);
    hit.set(PsmScore.PREDICTED_COSINE, product / Math.sqrt(intensity * predictedSquares));
    hit.set(PsmScore.EXPLAINED_INTENSITY, Math.sqrt(intensity / peaks.totalIntensity));
    hit.set(PsmScore.FRAGMENT_INTENSITY, Math.log(1 + intensity));
    hit.set(PsmScore.MATCHES, Math.log(hit.ions().size()));
    hit.set(PsmScore.PEAKS, Math.log(peaks.size()));
  }

  private void countSeries(Hit hit) {
    int yMatches = 0;
    int pairs = 0;
    int longest = 0;
    int bRun = 0;
    int yRun = 0;
    for (int first = 0; first < ladder.ions(); first += NumberedIons.SERIES) {
      boolean b = peakOf[first] >= 0 || peakOf[first + 2] >= 0;
      boolean y = peakOf[first + 1] >= 0 || peakOf[first + 3] >= 0;
      yMatches += y ? 1 : 0;
      pairs += b && y ? 1 : 0;
      bRun = b ? bRun + 1 : 0;
      yRun = y ? yRun + 1 : 0;
      longest = Math.max(longest, Math.max(bRun, yRun));
    }
    hit.set(PsmScore.Y_MATCHES, Math.log(1 + yMatches));
    hit.set(PsmScore.COMPLEMENTARY_PAIRS, Math.log(1 + pairs));
    hit.set(PsmScore.LONGEST_SERIES, Math.log(1 + longest));
  }

  private void describePrecursor(Hit hit) {
    PseudoSpectrum spectrum = hit.spectrum();
    int form = hit.form();
    double mass = database.mass(form) + hit.query().isotopeError() * Masses.ISOTOPE_STEP;
    double error = calibration.precursorMz(spectrum) - Masses.mz(mass, hit.charge());
    boolean measured = MassCalibration.isMeasured(spectrum);
    // An unseen precursor gets the mean error of a false hit.
    hit.set(
        PsmScore.PRECURSOR_ERROR,
        measured ? Math.abs(error) / calibration.precursorHalfWidth(spectrum) : 0.5);
    hit.set(PsmScore.PRECURSOR_UNSEEN, measured ? 0 : 1);
    hit.set(PsmScore.ISOTOPE_ERROR, hit.query().isotopeError());
    hit.set(PsmScore.PRECURSOR_INTENSITY, Math.log(1 + spectrum.ms1Intensity()));
    hit.set(PsmScore.TIER_2, spectrum.tier() == PseudoSpectrum.Tier.Q2 ? 1 : 0);
    hit.set(PsmScore.TIER_3, spectrum.tier() == PseudoSpectrum.Tier.Q3 ? 1 : 0);
    hit.set(PsmScore.TIER_4, spectrum.tier() == PseudoSpectrum.Tier.Q4 ? 1 : 0);
    hit.set(PsmScore.CHARGE, hit.charge());
    hit.set(
        PsmScore.MOBILE_PROTONS, hit.charge() - FragmentationModel.basicResidues(database, form));
    hit.set(PsmScore.LENGTH, Math.log(database.length(form)));
    hit.set(PsmScore.VARIABLE_MODIFICATIONS, database.variableModifications(form));
    hit.set(PsmScore.MISSED_CLEAVAGES, database.missedCleavages(form));
    float oddities =
        hit.get(PsmScore.VARIABLE_MODIFICATIONS)
            + hit.get(PsmScore.MISSED_CLEAVAGES)
            + hit.query().isotopeError();
    hit.set(PsmScore.EVIDENCE, hit.get(PsmScore.EVIDENCE) - ODDITY * oddities);
  }
}
