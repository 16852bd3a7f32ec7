package org.swathe.spectra.mzml;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.swathe.base.io.OutputFile;
import org.swathe.spectra.IonTrace;
import org.swathe.spectra.IsolationWindow;
import org.swathe.spectra.ScanDetails;
import org.swathe.spectra.ScanMode;
import org.swathe.spectra.SelectedIon;
import org.swathe.spectra.Spectrum;

/** Writes indexed mzML 1.1, one spectrum or chromatogram at a time. */
public final class MzmlWriter {
  private static final Pattern NATIVE_ID = Pattern.compile("\\S+=\\S+( \\S+=\\S+)*");

  private final MzmlDocument out;

  private final boolean converting;

  private MzmlWriter(MzmlDocument out, boolean converting) {
    this.converting = converting;
    this.out = out;
  }

  /**
   * Writes spectra, whose number the format wants first. Their arrays are not compressed: zlib is
   * slow on floats and gains little. An id that is not of the form {@code key=value} becomes the
   * title, and the spectrum is numbered from {@code scan=1}.
   */
  public static void write(Path file, int count, Iterable<Spectrum> spectra) {
    OutputFile.bytes(
        file,
        stream -> {
          MzmlDocument document = new MzmlDocument(stream, "spectrum", count);
          MzmlHead.write(document, Cv.MSN_SPECTRUM);
          document.beginList();
          MzmlWriter writer = new MzmlWriter(document, false);
          for (Spectrum spectrum : spectra) {
            // OpenSWATH's form of mobility: the validator of OpenMS 2.6 refuses the standard term.
            writer.spectrum(new EncodedSpectrum(spectrum, false, Cv.OTHER_ARRAY));
          }
          document.finish();
        });
  }

  /** Writes the spectra of a vendor's run, which are handed one at a time to the given writer. */
  public static void write(
      Path file, VendorRun origin, int count, Consumer<Consumer<EncodedSpectrum>> spectra) {
    OutputFile.bytes(
        file,
        stream -> {
          MzmlDocument document = new MzmlDocument(stream, "spectrum", count);
          MzmlHead.write(document, origin);
          document.beginList();
          try {
            spectra.accept(new MzmlWriter(document, true)::spectrumUnchecked);
          } catch (UncheckedIOException e) {
            throw e.getCause();
          }
          document.finish();
        });
  }

  /** Writes chromatograms, whose ids must differ. */
  public static void writeTraces(Path file, List<IonTrace> traces) {
    OutputFile.bytes(
        file,
        stream -> {
          MzmlDocument document = new MzmlDocument(stream, "chromatogram", traces.size());
          MzmlHead.write(document, Cv.SRM_CHROMATOGRAM);
          document.beginList();
          MzmlWriter writer = new MzmlWriter(document, false);
          for (IonTrace trace : traces) {
            writer.trace(trace);
          }
          document.finish();
        });
  }

  private void spectrumUnchecked(EncodedSpectrum encoded) {
    try {
      spectrum(encoded);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void spectrum(EncodedSpectrum encoded) throws IOException {
    Spectrum spectrum = encoded.header;
    ScanMode mode = spectrum.mode();
    boolean nativeId = NATIVE_ID.matcher(spectrum.id()).matches();
    out.beginEntry(nativeId ? spectrum.id() : "scan=" + (out.entries() + 1), encoded.points);
    out.param(Cv.MS_LEVEL, Integer.toString(spectrum.level()));
    out.param(spectrum.level() == 1 ? Cv.MS1_SPECTRUM : Cv.MSN_SPECTRUM, "");
    out.param(mode.negative() ? Cv.NEGATIVE : Cv.POSITIVE, "");
    out.param(mode.profile() ? Cv.PROFILE : Cv.CENTROID, "");
    if (mode.points() == ScanMode.Points.PUSHES) {
      out.param(Cv.PUSH_FRAME, "");
    }
    if (!nativeId) {
      out.param(Cv.TITLE, spectrum.id());
    }
    out.param(Cv.FAIMS_VOLTAGE, mode.faimsVolts(), Cv.VOLT);
    SelectedIon first = spectrum.precursor();
    IsolationWindow window = first == null ? null : first.isolation();
    if (window != null) {
      out.param(Cv.LOWER_MOBILITY, window.lowerMobility(), Cv.INVERSE_MOBILITY_UNIT);
      out.param(Cv.UPPER_MOBILITY, window.upperMobility(), Cv.INVERSE_MOBILITY_UNIT);
    }
    scan(spectrum);
    if (first != null) {
      out.line("<precursorList count=\"" + spectrum.precursors().size() + "\">");
      for (SelectedIon precursor : spectrum.precursors()) {
        precursor(precursor, spectrum.details());
      }
      out.line("</precursorList>");
    }
    out.arrays(encoded.arrays);
    out.endEntry();
  }

  private void scan(Spectrum spectrum) {
    ScanDetails details = spectrum.details();
    out.line("<scanList count=\"1\">");
    out.param(Cv.NO_COMBINATION, "");
    out.line(
        details.analyser() == ScanDetails.Analyser.UNSTATED || !converting
            ? "<scan>"
            : "<scan instrumentConfigurationRef=\""
                + MzmlHead.configuration(details.analyser())
                + "\">");
    out.param(Cv.START_TIME, spectrum.seconds(), Cv.SECOND);
    out.param(Cv.MOBILITY, spectrum.mode().mobility(), Cv.INVERSE_MOBILITY_UNIT);
    out.param(Cv.INJECTION_TIME, details.injectionMillis(), Cv.MILLISECOND);
    if (details.lowestMz() < details.highestMz()) {
      out.line("<scanWindowList count=\"1\">\n<scanWindow>");
      out.param(Cv.LOWEST_MZ, details.lowestMz(), Cv.MZ);
      out.param(Cv.HIGHEST_MZ, details.highestMz(), Cv.MZ);
      out.line("</scanWindow>\n</scanWindowList>");
    }
    out.line("</scan>\n</scanList>");
  }

  private void precursor(SelectedIon precursor, ScanDetails details) {
    out.line("<precursor>");
    IsolationWindow window = precursor.isolation();
    if (window != null) {
      // Search engines take the target for the precursor, so it is the ion where that is inside.
      // A vendor's scan keeps the instrument's own target.
      boolean atIon = !converting && window.contains(precursor.mz());
      double target = atIon ? precursor.mz() : window.centreMz();
      out.line("<isolationWindow>");
      out.param(Cv.TARGET, target, Cv.MZ);
      out.param(Cv.LOWER_OFFSET, target - window.lowerMz(), Cv.MZ);
      out.param(Cv.UPPER_OFFSET, window.upperMz() - target, Cv.MZ);
      out.line("</isolationWindow>");
    }
    if (!Double.isNaN(precursor.mz())) {
      out.line("<selectedIonList count=\"1\">\n<selectedIon>");
      out.param(Cv.SELECTED_MZ, precursor.mz(), Cv.MZ);
      if (precursor.charge() != 0) {
        out.param(Cv.CHARGE, Integer.toString(precursor.charge()));
      }
      out.line("</selectedIon>\n</selectedIonList>");
    }
    endPrecursor(details);
  }

  private void endPrecursor(ScanDetails details) {
    out.line("<activation>");
    Cv method =
        switch (details.activation()) {
          case CID -> Cv.COLLISION;
          case HCD -> Cv.BEAM_COLLISION;
          case ETD -> Cv.ELECTRON_TRANSFER;
          case OTHER -> Cv.DISSOCIATION;
        };
    out.param(method, "");
    out.param(Cv.COLLISION_ENERGY, details.collisionEnergy(), Cv.ELECTRONVOLT);
    out.line("</activation>\n</precursor>");
  }

  private void trace(IonTrace trace) throws IOException {
    boolean transition = !Double.isNaN(trace.productMz());
    out.beginEntry(trace.id(), trace.seconds().length);
    out.param(transition ? Cv.SRM_CHROMATOGRAM : Cv.ION_CHROMATOGRAM, "");
    if (!Double.isNaN(trace.precursorMz())) {
      out.line("<precursor>");
      target(trace.precursorMz());
      endPrecursor(ScanDetails.UNSTATED);
    }
    if (transition) {
      out.line("<product>");
      target(trace.productMz());
      out.line("</product>");
    }
    out.arrays(
        List.of(
            EncodedArray.of(Cv.TIME_ARRAY, Cv.SECOND, trace.seconds()),
            EncodedArray.of(Cv.INTENSITY_ARRAY, Cv.COUNTS, trace.intensity(), false)));
    out.endEntry();
  }

  private void target(double mz) {
    out.line("<isolationWindow>");
    out.param(Cv.TARGET, mz, Cv.MZ);
    out.line("</isolationWindow>");
  }
}
