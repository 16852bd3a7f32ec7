package org.swathe.dbsearch.search;

import java.util.ArrayList;
import java.util.List;
import org.swathe.chem.Tolerance;
import org.swathe.dbsearch.database.PeptideDatabase;
import org.swathe.umpire.PseudoSpectrum;

/** How exact the m/z values of one set of spectra are. */
record Calibration(MassAccuracy precursor, MassAccuracy fragment) {
  /** A precursor range up to this wide is a mass tolerance; a wider one, an isolation window. */
  static final double MAX_MEASURED_HALF_WIDTH = 0.15;

  /** What a first search tries, in order: all high resolution, ion-trap fragments, all ion trap. */
  static final List<Calibration> FIRST_GUESSES =
      List.of(
          wide(Tolerance.ppm(50), Tolerance.ppm(50)),
          wide(Tolerance.ppm(50), Tolerance.thomson(0.6)),
          wide(Tolerance.thomson(1.2), Tolerance.thomson(0.6)));

  static boolean isMeasured(PseudoSpectrum spectrum) {
    return spectrum.precursorHalfWidthMz() <= MAX_MEASURED_HALF_WIDTH;
  }

  double precursorMz(PseudoSpectrum spectrum) {
    double mz = spectrum.precursorMz();
    return isMeasured(spectrum) ? mz - precursor.offset(mz, spectrum.apexSeconds()) : mz;
  }

  double precursorHalfWidth(PseudoSpectrum spectrum) {
    return isMeasured(spectrum)
        ? precursor.tolerance().halfWidth(spectrum.precursorMz())
        : spectrum.precursorHalfWidthMz();
  }

  /** The calibration that hits found with this first guess give. */
  Calibration refine(List<Hit> confident, PeptideDatabase database) {
    List<MassAccuracy.Reading> precursors = new ArrayList<>();
    List<MassAccuracy.Reading> fragments = new ArrayList<>();
    NumberedIons ladder = new NumberedIons(database);
    for (Hit hit : confident) {
      double seconds = hit.spectrum().apexSeconds();
      if (isMeasured(hit.spectrum()) && hit.query().isotopeError() == 0) {

        precursors.add(new MassAccuracy.Reading(seconds, hit.spectrum().precursorMz(), hit.mz()));
      }
      ladder.load(hit.form());
      MatchedPeaks ions = hit.ions();
      for (int i = 0; i < ions.size(); i++) {
        fragments.add(new MassAccuracy.Reading(seconds, ions.mz()[i], ladder.mz(ions.ion()[i])));
      }
    }
    return new Calibration(
        MassAccuracy.fit(precursors, precursor.tolerance()),
        MassAccuracy.fit(fragments, fragment.tolerance()));
  }

  private static Calibration wide(Tolerance precursor, Tolerance fragment) {
    return new Calibration(MassAccuracy.uncorrected(precursor), MassAccuracy.uncorrected(fragment));
  }
}
