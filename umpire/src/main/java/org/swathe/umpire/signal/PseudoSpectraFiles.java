package org.swathe.umpire.signal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.swathe.spectra.IsolationWindow;
import org.swathe.spectra.Peaks;
import org.swathe.spectra.SelectedIon;
import org.swathe.spectra.Spectrum;
import org.swathe.spectra.mgf.MgfWriter;
import org.swathe.spectra.mzml.MzmlWriter;
import org.swathe.umpire.PseudoSpectrum;
import org.swathe.umpire.PseudoSpectrum.Tier;

/** Writes pseudo spectra for other search engines, under the names that DIA-Umpire gives them. */
public record PseudoSpectraFiles(Path folder, SpectraOutput format) {
  /** A file format. */
  public enum SpectraOutput {
    MGF,
    MZML
  }

  /** A file that was written, and how much it holds. */
  public record WrittenFile(Path file, int spectra, long peaks) {}

  /**
   * Writes {@code name_Q1} to {@code name_Q3}. Tier Q4 is left out: it needs a search with a
   * precursor tolerance for each spectrum, and would only add false hits to any other.
   */
  public List<WrittenFile> writeTiers(String name, List<PseudoSpectrum> spectra) {
    List<WrittenFile> written = new ArrayList<>();
    for (Tier tier : List.of(Tier.Q1, Tier.Q2, Tier.Q3)) {
      written.add(
          write(name + "_" + tier, spectra.stream().filter(s -> s.tier() == tier).toList()));
    }
    return written;
  }

  /** Writes all the spectra to one file, in order of time. */
  public WrittenFile write(String name, List<PseudoSpectrum> spectra) {
    List<Spectrum> titled = new ArrayList<>();
    for (PseudoSpectrum spectrum :
        spectra.stream().sorted(Comparator.comparingDouble(PseudoSpectrum::apexSeconds)).toList()) {
      int number = titled.size() + 1;
      double mz = spectrum.precursorMz();
      double halfWidth = spectrum.precursorHalfWidthMz();
      titled.add(
          Spectrum.fragments(
              name + "." + number + "." + number + "." + spectrum.charge(),
              spectrum.apexSeconds(),
              new SelectedIon(
                  mz, spectrum.charge(), IsolationWindow.of(mz - halfWidth, mz + halfWidth)),
              new Peaks(spectrum.mz(), spectrum.intensity())));
    }
    Path file = folder.resolve(name + (format == SpectraOutput.MGF ? ".mgf" : ".mzML"));
    if (format == SpectraOutput.MGF) {
      MgfWriter.write(file, titled);
    } else {
      MzmlWriter.write(file, titled.size(), titled);
    }
    return new WrittenFile(
        file, titled.size(), spectra.stream().mapToLong(s -> s.mz().length).sum());
  }
}
