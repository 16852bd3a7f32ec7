package org.swathe.dbsearch.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.swathe.chem.Masses;
import org.swathe.dbsearch.database.PeptideDatabase;
import org.swathe.umpire.PseudoSpectrum;
import org.swathe.umpire.database.SearchSpace;

/**
 * A spectrum under one guess about its precursor.
 *
 * @param spectrum its index among those searched
 * @param isotopeError how many isotopes above the monoisotopic peak the stated precursor lies
 * @param firstForm the lightest peptide that fits
 * @param endForm one past the heaviest
 */
record Query(int spectrum, int charge, int isotopeError, int firstForm, int endForm) {
  /** The highest charge that is tried where a spectrum has none. */
  private static final int MAX_GUESSED_CHARGE = 3;

  private static final int WIDE_CANDIDATES = 2000;

  /** The guesses about one spectrum that some peptide fits. */
  static List<Query> of(
      int index, PseudoSpectrum spectrum, MassCalibration calibration, PeptideDatabase database) {
    List<Query> queries = new ArrayList<>();
    double mz = calibration.precursorMz(spectrum);
    double halfWidth = calibration.precursorHalfWidth(spectrum);
    for (int charge : charges(spectrum.charge(), database.space())) {
      // A wide range already holds the neighbouring isotope.
      int maxIsotopeError = 2 * halfWidth * charge < Masses.ISOTOPE_STEP ? 1 : 0;
      for (int isotopeError = 0; isotopeError <= maxIsotopeError; isotopeError++) {
        double mass = Masses.neutral(mz, charge) - isotopeError * Masses.ISOTOPE_STEP;
        int first = database.firstFrom(mass - halfWidth * charge);
        int end = database.firstFrom(mass + halfWidth * charge);
        if (first < end) {
          queries.add(new Query(index, charge, isotopeError, first, end));
        }
      }
    }
    return queries;
  }

  private static int[] charges(int stated, SearchSpace space) {
    if (stated > 0) {
      return space.allowsStated(stated) ? new int[] {stated} : new int[0];
    }
    int highest = Math.min(space.highestCharge(), MAX_GUESSED_CHARGE);
    return IntStream.rangeClosed(space.lowestCharge(), Math.max(space.lowestCharge(), highest))
        .toArray();
  }

  /** Whether it has about as many candidates as only an isolation window gives. */
  boolean isWide() {
    return candidates() > WIDE_CANDIDATES;
  }

  int candidates() {
    return endForm - firstForm;
  }
}
