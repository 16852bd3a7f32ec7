package org.swathe.spectra.mzml;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.swathe.base.io.OutputFile;
import org.swathe.spectra.IonTrace;
import org.swathe.spectra.IsolationWindow;
import org.swathe.spectra.Peaks;
import org.swathe.spectra.ScanMode;
import org.swathe.spectra.SelectedIon;
import org.swathe.spectra.Spectrum;

/** Writes indexed mzML 1.1, one spectrum or chromatogram at a time. */
public final class MzmlWriter {
  private static final Pattern NATIVE_ID = Pattern.compile("\\S+=\\S+( \\S+=\\S+)*");

  private final MzmlDocument out;

  private MzmlWriter(MzmlDocument out) {
    this.out = out;
  }

  /**
   * Writes spectra, whose number the format wants first. An id that is not of the form {@code
   * key=value} becomes the title, and the spectrum is numbered from {@code scan=1}.
   */
  public static void write(Path file, int count, Iterable<Spectrum> spectra) {
    OutputFile.bytes(
        file,
        stream -> {
          MzmlDocument document = new MzmlDocument(stream, "spectrum", Cv.MSN_SPECTRUM, count);
          MzmlWriter writer = new MzmlWriter(document);
          for (Spectrum spectrum : spectra) {
            writer.spectrum(spectrum);
          }
          document.finish();
        });
  }

  /** Writes chromatograms, whose ids must differ. */
  public static void writeTraces(Path file, List<IonTrace> traces) {
    OutputFile.bytes(
        file,
        stream -> {
          MzmlDocument document =
              new MzmlDocument(stream, "chromatogram", Cv.SRM_CHROMATOGRAM, traces.size());
          MzmlWriter writer = new MzmlWriter(document);
          for (IonTrace trace : traces) {
            writer.trace(trace);
          }
          document.finish();
        });
  }

  private void spectrum(Spectrum spectrum) throws IOException {
    Peaks peaks = spectrum.peaks();
    ScanMode mode = spectrum.mode();
    boolean nativeId = NATIVE_ID.matcher(spectrum.id()).matches();
    out.beginEntry(nativeId ? spectrum.id() : "scan=" + (out.entries() + 1), peaks.size());
    out.param(Cv.MS_LEVEL, Integer.toString(spectrum.level()));
    out.param(spectrum.level() == 1 ? Cv.MS1_SPECTRUM : Cv.MSN_SPECTRUM, "");
    out.param(mode.negative() ? Cv.NEGATIVE : Cv.POSITIVE, "");
    out.param(mode.profile() ? Cv.PROFILE : Cv.CENTROID, "");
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
    out.line("<scanList count=\"1\">");
    out.param(Cv.NO_COMBINATION, "");
    out.line("<scan>");
    out.param(Cv.START_TIME, spectrum.seconds(), Cv.SECOND);
    out.param(Cv.MOBILITY, mode.mobility(), Cv.INVERSE_MOBILITY_UNIT);
    out.line("</scan>\n</scanList>");
    if (first != null) {
      out.line("<precursorList count=\"" + spectrum.precursors().size() + "\">");
      for (SelectedIon precursor : spectrum.precursors()) {
        precursor(precursor);
      }
      out.line("</precursorList>");
    }
    float[] mobility = peaks.mobility();
    out.line("<binaryDataArrayList count=\"" + (mobility == null ? 2 : 3) + "\">");
    out.array(Cv.MZ_ARRAY, Cv.MZ, peaks.mz());
    out.array(Cv.INTENSITY_ARRAY, Cv.COUNTS, peaks.intensity());
    if (mobility != null) {
      // OpenSWATH's form: the validator of OpenMS 2.6 refuses the standard term on any array.
      out.array(Cv.OTHER_ARRAY, Cv.INVERSE_MOBILITY_UNIT, mobility);
    }
    out.line("</binaryDataArrayList>");
    out.endEntry();
  }

  private void precursor(SelectedIon precursor) {
    out.line("<precursor>");
    IsolationWindow window = precursor.isolation();
    if (window != null) {
      // Search engines take the target for the precursor, so it is the ion where that is inside.
      double target = window.contains(precursor.mz()) ? precursor.mz() : window.centreMz();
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
    endPrecursor();
  }

  private void endPrecursor() {
    out.line("<activation>");
    out.param(Cv.COLLISION, "");
    out.line("</activation>\n</precursor>");
  }

  private void trace(IonTrace trace) throws IOException {
    boolean transition = !Double.isNaN(trace.productMz());
    out.beginEntry(trace.id(), trace.seconds().length);
    out.param(transition ? Cv.SRM_CHROMATOGRAM : Cv.ION_CHROMATOGRAM, "");
    if (!Double.isNaN(trace.precursorMz())) {
      out.line("<precursor>");
      target(trace.precursorMz());
      endPrecursor();
    }
    if (transition) {
      out.line("<product>");
      target(trace.productMz());
      out.line("</product>");
    }
    out.line("<binaryDataArrayList count=\"2\">");
    out.array(Cv.TIME_ARRAY, Cv.SECOND, trace.seconds());
    out.array(Cv.INTENSITY_ARRAY, Cv.COUNTS, trace.intensity());
    out.line("</binaryDataArrayList>");
    out.endEntry();
  }

  private void target(double mz) {
    out.line("<isolationWindow>");
    out.param(Cv.TARGET, mz, Cv.MZ);
    out.line("</isolationWindow>");
  }
}
