package org.swathe.umpire.reextract;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.swathe.traml.Fragments;

/**
 * The nine subscores of DIA-Umpire 2, whose linear discriminant is the U-score, in the paper's
 * order.
 */
enum UScoreTerm {
  /** The normalised dot product of measured and library intensities. */
  SPECTRAL_SIMILARITY,
  /** One less the fragments' mean mass error, as a share of the tolerance. */
  MASS_ERROR,
  /** The fragments' mean correlation with the precursor. */
  CORRELATION,
  /** The mean distance of the fragments' apexes from the precursor's, in seconds. */
  APEX_DELTA,
  /** The number of fragments, each weighed by its correlation and its mass accuracy. */
  WEIGHTED_FRAGMENTS,
  /** The distance from the predicted time, in seconds. */
  TIME_DIFFERENCE,
  ISOTOPE_CORRELATION,
  ISOTOPE_FIT,
  /** The size of the precursor's calibrated mass error, in ppm. */
  PRECURSOR_MASS_ERROR;

  static final int COUNT = values().length;
  static final List<String> NAMES =
      Arrays.stream(values()).map(term -> term.name().toLowerCase(Locale.ROOT)).toList();

  @SuppressWarnings("EnumOrdinal") // The enum is the table's layout.
  int column() {
    return ordinal();
  }

  /** A match's subscores by {@link #column}. */
  static float[] of(Match match, MatchCalibration calibration) {
    Fragments library = match.assay().fragments();

    int matched = 0;
    double products = 0;
    double squares = 0;
    float[] scores = new float[COUNT];
    for (Match.MatchedIon ion : match.ions()) {
      double mz = library.mz(ion.fragment());
      double drift = calibration.ms2().offsetPpm(mz, match.apexSeconds());
      double error = Math.abs(ion.errorPpm() - drift) * 1e-6 * mz;
      float accuracy = (float) (1 - error / calibration.ms2().halfWidth(mz));
      if (accuracy >= 0) {
        matched++;
        products += (double) ion.height() * library.intensity(ion.fragment());
        squares += (double) ion.height() * ion.height();
        scores[MASS_ERROR.column()] += accuracy;
        scores[CORRELATION.column()] += ion.correlation();
        scores[APEX_DELTA.column()] += Math.abs(ion.apexDeltaSeconds());
        scores[WEIGHTED_FRAGMENTS.column()] += ion.correlation() * accuracy;
      }
    }
    double librarySquares = 0;
    for (int fragment = 0; fragment < Match.sought(match.assay()); fragment++) {
      librarySquares += (double) library.intensity(fragment) * library.intensity(fragment);
    }
    scores[SPECTRAL_SIMILARITY.column()] =
        products > 0 ? (float) (products / Math.sqrt(squares * librarySquares)) : 0;
    scores[MASS_ERROR.column()] /= Math.max(1, matched);
    scores[CORRELATION.column()] /= Math.max(1, matched);
    scores[APEX_DELTA.column()] = matched > 0 ? scores[APEX_DELTA.column()] / matched : Float.NaN;
    scores[TIME_DIFFERENCE.column()] =
        (float) Math.abs(match.apexSeconds() - calibration.predictedSeconds(match));
    scores[ISOTOPE_CORRELATION.column()] = match.isotopeCorrelation();
    scores[ISOTOPE_FIT.column()] = match.isotopeFit();
    scores[PRECURSOR_MASS_ERROR.column()] = (float) Math.abs(calibration.precursorErrorPpm(match));
    return scores;
  }
}
