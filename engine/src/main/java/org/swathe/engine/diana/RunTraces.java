package org.swathe.engine.diana;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.swathe.chem.Tolerance;
import org.swathe.engine.EngineSettings.Extraction;
import org.swathe.engine.chromatogram.PrecursorIsotope;
import org.swathe.engine.extract.Extractor;
import org.swathe.engine.extract.PeakIndex;
import org.swathe.engine.extract.Trace;
import org.swathe.engine.extract.WindowAssignment;
import org.swathe.spectra.IsolationWindow;
import org.swathe.spectra.Run;
import org.swathe.spectra.ScanSeries;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragments;

/**
 * Extracts traces over the whole length of a run (section 2.1). A part is an isolation window, and
 * isotopes are read from the MS1 scan nearest to each of its scans.
 */
final class RunTraces implements TraceSource {
  private final Run run;
  private final List<Assay> assays;
  private final Extraction shape;
  private final MassWindow ms1;
  private final MassWindow ms2;
  private final WindowAssignment assignment;
  private final int[] windows;
  private final PeakIndex survey;

  /** The range that is summed around an expected m/z. */
  record MassWindow(Tolerance tolerance, double offsetPpm) {
    void extract(double mz, Extractor extractor, Trace into) {
      float centre = (float) (mz * (1 + offsetPpm * 1e-6));
      int scans = extractor.index().scanCount();
      extractor.extract(centre, (float) tolerance.halfWidth(mz), 0, scans, into);
    }
  }

  RunTraces(Run run, List<Assay> assays, Extraction shape, MassWindow ms1, MassWindow ms2) {
    this.run = run;
    this.assays = assays;
    this.shape = shape;
    this.ms1 = ms1;
    this.ms2 = ms2;
    assignment = new WindowAssignment(run.windows(), assays);
    windows = assignment.windowsByLoad();
    survey = new PeakIndex(run.survey());
  }

  @Override
  public boolean holds(int assay) {
    return assignment.windowOf(assay) >= 0;
  }

  @Override
  public boolean coIsolated(int assay, int other, double seconds) {
    IsolationWindow window = run.windows().get(assignment.windowOf(assay));
    double mz = assays.get(other).mz();
    return mz >= window.lowerMz() && mz <= window.upperMz();
  }

  @Override
  public int parts() {
    return windows.length;
  }

  @Override
  public void read(int part, IntPredicate wanted, AssayTraces into, IntConsumer filled) {
    ScanSeries scans = run.scans(windows[part]);
    Extractor fragmentScans = new Extractor(new PeakIndex(scans), shape);
    Extractor surveyScans = new Extractor(survey, shape);
    Trace trace = new Trace(Math.max(scans.size(), survey.scanCount()));
    int[] nearestSurvey = new int[survey.scanCount() == 0 ? 0 : scans.size()];
    for (int t = 0; t < nearestSurvey.length; t++) {
      nearestSurvey[t] = survey.nearestScan(scans.seconds()[t]);
    }
    for (int assay : assignment.assaysIn(windows[part])) {
      if (wanted.test(assay)) {
        into.clear(scans.seconds());
        addFragments(assays.get(assay).fragments(), fragmentScans, trace, into.fragments());
        if (nearestSurvey.length > 0) {
          addIsotopes(assays.get(assay), surveyScans, trace, nearestSurvey, into.isotopes());
        }
        filled.accept(assay);
      }
    }
  }

  private void addFragments(Fragments fragments, Extractor scans, Trace trace, Transitions into) {
    for (int f = 0; f < Math.min(fragments.size(), PeakValidation.MAX_TRANSITIONS); f++) {
      ms2.extract(fragments.mz(f), scans, trace);
      System.arraycopy(trace.intensity(), 0, into.add(f, fragments.intensity(f)), 0, into.length());
    }
  }

  private void addIsotopes(
      Assay assay, Extractor scans, Trace trace, int[] nearestSurvey, Transitions into) {
    for (PrecursorIsotope isotope : PrecursorIsotope.mostAbundant(assay)) {
      ms1.extract(isotope.mz(), scans, trace);
      float[] points = into.add(into.count(), isotope.share());
      for (int t = 0; t < nearestSurvey.length; t++) {
        points[t] = trace.intensity()[nearestSurvey[t]];
      }
    }
  }
}
