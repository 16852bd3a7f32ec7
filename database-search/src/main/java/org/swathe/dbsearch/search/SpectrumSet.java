package org.swathe.dbsearch.search;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swathe.base.Workers;
import org.swathe.chem.Tolerance;
import org.swathe.spectra.Peaks;
import org.swathe.spectra.Run;
import org.swathe.spectra.SelectedIon;
import org.swathe.spectra.SpectrumFile;
import org.swathe.umpire.PseudoSpectrum;
import org.swathe.umpire.database.SearchSpace;

/**
 * The spectra of one run, ready for a database search.
 *
 * @param peakWidthSeconds at half height; 0 for spectra that share no peaks, as in DDA
 * @param run the DIA run that they were made from, in which hits are checked; null if there is none
 */
public record SpectrumSet(
    List<PseudoSpectrum> spectra, double peakWidthSeconds, @Nullable Run run) {
  /** What a selected ion's m/z is taken to be good for until it is measured. */
  private static final Tolerance SELECTED_ION = Tolerance.ppm(50);

  /** Reads the fragment spectra of a DDA run, or pseudo spectra that another program wrote. */
  public static SpectrumSet readSelectedIons(Path file, Workers workers) {
    List<PseudoSpectrum> spectra = new ArrayList<>();
    SpectrumFile.forEach(
        file,
        workers,
        spectrum -> {
          SelectedIon ion = spectrum.precursor();
          if (spectrum.level() == 2
              && ion != null
              && ion.mz() > 0
              && ion.charge() <= SearchSpace.MAX_CHARGE) {
            Peaks peaks = spectrum.centroided().peaks();
            spectra.add(
                new PseudoSpectrum(
                    ion.mz(),
                    Math.min(
                        SELECTED_ION.halfWidth(ion.mz()), MassCalibration.MAX_MEASURED_HALF_WIDTH),
                    Math.max(0, ion.charge()),
                    spectrum.seconds(),
                    PseudoSpectrum.Tier.Q1,
                    0,
                    peaks.mz(),
                    peaks.intensity()));
          }
        });
    return new SpectrumSet(spectra, 0, null);
  }
}
