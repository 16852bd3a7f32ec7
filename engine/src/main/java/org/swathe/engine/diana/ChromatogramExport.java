package org.swathe.engine.diana;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.swathe.decoys.SearchLibrary;
import org.swathe.engine.EngineSettings;
import org.swathe.engine.chromatogram.PrecursorIsotope;
import org.swathe.engine.diana.RunTraces.MassWindow;
import org.swathe.engine.result.RunCalibration;
import org.swathe.engine.result.RunCalibration.TimeFit;
import org.swathe.spectra.IonTrace;
import org.swathe.spectra.Run;
import org.swathe.spectra.SpectrumFile;
import org.swathe.traml.Assay;

/** Writes the chromatograms of a library's targets and decoys, as extracted from one run. */
public final class ChromatogramExport {
  /** Whoever scores the file needs room beside a peak for its baseline and for the noise. */
  private static final int LEAST_SCANS_TO_EACH_SIDE = 30;

  private final SearchLibrary library;
  private final TimeFit times;
  private final List<IonTrace> written = new ArrayList<>();

  private ChromatogramExport(SearchLibrary library, TimeFit times) {
    this.library = library;
    this.times = times;
  }

  /**
   * Writes sqMass if the file's name ends so, and otherwise mzML.
   *
   * @param calibration from the run's search; it gives the mass windows, and the time windows
   *     unless the search had none
   */
  public static void write(
      Path file,
      Run run,
      SearchLibrary library,
      RunCalibration calibration,
      EngineSettings settings) {
    TraceSource source =
        new RunTraces(
            run,
            library.assays(),
            settings.extraction(),
            new MassWindow(calibration.ms1Tolerance(), orZero(calibration.ms1OffsetPpm())),
            new MassWindow(calibration.ms2Tolerance(), orZero(calibration.ms2OffsetPpm())));
    ChromatogramExport export = new ChromatogramExport(library, calibration.timeFit());
    AssayTraces traces = new AssayTraces();
    for (int part = 0; part < source.parts(); part++) {
      source.read(part, assay -> true, traces, assay -> export.add(assay, traces));
    }
    SpectrumFile.writeTraces(file, export.written);
  }

  private void add(int index, AssayTraces traces) {
    Assay assay = library.assays().get(index);
    double[] axis = traces.seconds();
    int from = 0;
    int to = axis.length;
    double centre = interpolate(times.seconds(), assay.irt());
    double halfWindow = interpolate(times.halfWindowSeconds(), assay.irt());
    if (Double.isFinite(centre + halfWindow)) {
      int middle = place(axis, centre);
      from =
          Math.max(
              0, Math.min(place(axis, centre - halfWindow), middle - LEAST_SCANS_TO_EACH_SIDE));
      to =
          Math.min(
              to, Math.max(place(axis, centre + halfWindow), middle + LEAST_SCANS_TO_EACH_SIDE));
    }
    double[] seconds = to - from == axis.length ? axis : Arrays.copyOfRange(axis, from, to);
    String id = (assay.decoy() ? "DECOY_" : "") + assay.precursorId();
    for (int f = 0; f < traces.fragments().count(); f++) {
      float[] intensity = Arrays.copyOfRange(traces.fragments().raw(f), from, to);
      written.add(
          new IonTrace(id + "_" + f, assay.mz(), assay.fragments().mz(f), seconds, intensity));
    }
    List<PrecursorIsotope> envelope = PrecursorIsotope.mostAbundant(assay);
    for (int i = 0; i < traces.isotopes().count(); i++) {
      float[] intensity = Arrays.copyOfRange(traces.isotopes().raw(i), from, to);
      double mz = envelope.get(i).mz();
      written.add(new IonTrace(id + "_Precursor_i" + i, mz, Double.NaN, seconds, intensity));
    }
  }

  /** A column of the time fit at a library time, going on straight beyond its ends. */
  private double interpolate(double[] values, double irt) {
    double[] knots = times.irt();
    if (knots.length < 2) {
      return Double.NaN;
    }
    int next = Math.max(1, Math.min(knots.length - 1, place(knots, irt)));
    double along = (irt - knots[next - 1]) / (knots[next] - knots[next - 1]);
    return values[next - 1] + along * (values[next] - values[next - 1]);
  }

  /** The first index whose value is not below {@code value}. */
  private static int place(double[] sorted, double value) {
    int found = Arrays.binarySearch(sorted, value);
    return found >= 0 ? found : -found - 1;
  }

  private static double orZero(double offsetPpm) {
    return Double.isNaN(offsetPpm) ? 0 : offsetPpm;
  }
}
