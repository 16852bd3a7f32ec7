package org.swathe.dbsearch.search;

import java.util.ArrayList;
import java.util.List;
import org.swathe.chem.Tolerance;
import org.swathe.dbsearch.database.PeptideDatabase;
import org.swathe.engine.calibrate.MassFit;
import org.swathe.engine.model.MassModel;
import org.swathe.umpire.PseudoSpectrum;

/** How exact the m/z values of one set of spectra are. */
record MassCalibration(MassModel precursor, MassModel fragment) {
  /** A precursor range up to this wide is a mass tolerance; a wider one, an isolation window. */
  static final double MAX_MEASURED_HALF_WIDTH = 0.15;

  /** What a first search tries, in order: all high resolution, ion-trap fragments, all ion trap. */
  static final List<MassCalibration> FIRST_GUESSES =
      List.of(
          wide(Tolerance.ppm(50), Tolerance.ppm(50)),
          wide(Tolerance.ppm(50), Tolerance.thomson(0.6)),
          wide(Tolerance.thomson(1.2), Tolerance.thomson(0.6)));

  static boolean isMeasured(PseudoSpectrum spectrum) {
    return spectrum.precursorHalfWidthMz() <= MAX_MEASURED_HALF_WIDTH;
  }

  double precursorMz(PseudoSpectrum spectrum) {
    double mz = spectrum.precursorMz();
    return isMeasured(spectrum)
        ? mz - mz * 1e-6 * precursor.offsetPpm(mz, spectrum.apexSeconds())
        : mz;
  }

  double precursorHalfWidth(PseudoSpectrum spectrum) {
    return isMeasured(spectrum)
        ? precursor.tolerance().halfWidth(spectrum.precursorMz())
        : spectrum.precursorHalfWidthMz();
  }

  /** The calibration that hits found with this first guess give. */
  MassCalibration refine(List<Hit> confident, PeptideDatabase database) {
    List<MassFit.Ion> precursors = new ArrayList<>();
    List<MassFit.Ion> fragments = new ArrayList<>();
    NumberedIons ladder = new NumberedIons(database);
    for (Hit hit : confident) {
      double seconds = hit.spectrum().apexSeconds();
      if (isMeasured(hit.spectrum()) && hit.query().isotopeError() == 0) {

        precursors.add(reading(seconds, hit.spectrum().precursorMz(), hit.mz()));
      }
      ladder.load(hit.form());
      MatchedPeaks ions = hit.ions();
      for (int i = 0; i < ions.size(); i++) {
        fragments.add(reading(seconds, ions.mz()[i], ladder.mz(ions.ion()[i])));
      }
    }
    return new MassCalibration(
        new MassFit(precursors).amongAccidents(precursor.tolerance()),
        new MassFit(fragments).amongAccidents(fragment.tolerance()));
  }

  private static MassFit.Ion reading(double seconds, double measuredMz, double trueMz) {
    return new MassFit.Ion(seconds, trueMz, (measuredMz / trueMz - 1) * 1e6, 1);
  }

  private static MassCalibration wide(Tolerance precursor, Tolerance fragment) {
    return new MassCalibration(MassModel.uncalibrated(precursor), MassModel.uncalibrated(fragment));
  }
}
