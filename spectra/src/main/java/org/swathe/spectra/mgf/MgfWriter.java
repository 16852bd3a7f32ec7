package org.swathe.spectra.mgf;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import org.swathe.base.io.Decimals;
import org.swathe.base.io.OutputFile;
import org.swathe.spectra.Peaks;
import org.swathe.spectra.SelectedIon;
import org.swathe.spectra.Spectrum;

/** Writes fragment spectra in Mascot generic format, one at a time. */
public final class MgfWriter {
  private MgfWriter() {}

  /**
   * Titles are the ids, and scans are numbered from 1. Spectra without a precursor are left out.
   */
  public static void write(Path file, Iterable<Spectrum> spectra) {
    OutputFile.text(
        file,
        out -> {
          int scan = 0;
          for (Spectrum spectrum : spectra) {
            scan++;
            SelectedIon precursor = spectrum.precursor();
            if (precursor != null && !Double.isNaN(precursor.mz())) {
              write(out, scan, spectrum, precursor);
            }
          }
        });
  }

  private static void write(Writer out, int scan, Spectrum spectrum, SelectedIon precursor)
      throws IOException {
    StringBuilder text = new StringBuilder("BEGIN IONS\nTITLE=");
    text.append(spectrum.id().replace('\n', ' ').replace('\r', ' '));
    text.append("\nSCANS=").append(scan);
    if (Double.isFinite(spectrum.seconds())) {
      text.append("\nRTINSECONDS=").append(Decimals.fixed(spectrum.seconds(), 3));
    }
    text.append("\nPEPMASS=").append(Decimals.fixed(precursor.mz(), 6));
    if (precursor.charge() != 0) {
      text.append("\nCHARGE=").append(Math.abs(precursor.charge()));
      text.append(precursor.charge() > 0 ? '+' : '-');
    }
    Peaks peaks = spectrum.peaks();
    for (int i = 0; i < peaks.size(); i++) {
      text.append('\n').append(Decimals.fixed(peaks.mz()[i], 5));
      text.append(' ').append(Decimals.significant(peaks.intensity()[i], 6));
    }
    out.append(text).append("\nEND IONS\n\n");
  }
}
