package org.swathe.engine;

import org.jspecify.annotations.Nullable;
import org.swathe.engine.extract.Extractor;
import org.swathe.engine.extract.PeakIndex;
import org.swathe.engine.extract.Trace;
import org.swathe.engine.model.Calibration;
import org.swathe.engine.model.MassModel;
import org.swathe.engine.result.Identification;
import org.swathe.engine.result.Peak;
import org.swathe.engine.result.Quantities;
import org.swathe.engine.score.IonLookup;
import org.swathe.spectra.IsolationWindow;
import org.swathe.traml.Assay;

/** Measures ions and whole assays in one window of a {@link RunSearch}. One thread uses it. */
public final class WindowReader {
  private final RunSearch search;
  private final IsolationWindow window;
  private final Extractor ms1;
  private final Extractor ms2;
  private final IonLookup fragments;
  private final @Nullable IonLookup survey;
  private final PeakMeasurer measurer;

  WindowReader(RunSearch search, int number, PeakIndex peaks) {
    this.search = search;
    Calibration run = search.calibration();
    window = search.scorer().run().windows().get(number);
    ms1 = new Extractor(search.scorer().index().survey(), search.scorer().extraction());
    ms2 = new Extractor(peaks, search.scorer().extraction());
    fragments = new IonLookup(ms2, run.ms2(), window, run);
    survey = ms1.index().scanCount() == 0 ? null : new IonLookup(ms1, run.ms1(), window, run);
    measurer = new PeakMeasurer(ms1, ms2, run);
  }

  void limitMobility(Assay assay) {
    search.calibration().mobility().limit(ms1, ms2, assay.mobility());
  }

  /** Has both look-ups expect a peak with this apex and width at half height. */
  public void moveTo(double apexSeconds, float widthSeconds) {
    fragments.moveTo(apexSeconds, widthSeconds);
    if (survey != null) {
      survey.moveTo(apexSeconds, widthSeconds);
    }
  }

  public IsolationWindow window() {
    return window;
  }

  public IonLookup fragments() {
    return fragments;
  }

  /** Null for a run without survey scans. */
  public @Nullable IonLookup survey() {
    return survey;
  }

  /** An assay's peak at this time, with the scores and error rates of the peak that it rests on. */
  public Identification measure(Assay assay, float apexSeconds, Identification like) {
    Quantities quantities = measurer.measure(assay, apexSeconds);
    float start = measurer.startSeconds();
    float stop = measurer.stopSeconds();
    float apex = Math.max(start, Math.min(stop, apexSeconds));
    Peak known = like.peak();
    Peak peak =
        new Peak(
            apex,
            start,
            stop,
            known.predictedSeconds(),
            (float) search.time().irt().at(apex),
            known.rawErrorPpm(),
            known.calibratedErrorPpm(),
            known.mobility(),
            known.nearMissPep());
    return new Identification(
        like.assay(),
        like.score(),
        like.qValue(),
        like.pep(),
        peak,
        quantities,
        measurer.chromatogram(),
        like.subscores());
  }

  /** A fragment's intensities in these scans, as of a chromatogram. */
  public float[] trace(double mz, float[] seconds) {
    MassModel mass = search.calibration().ms2();
    int from = ms2.index().nearestScan(seconds[0]);
    float expected = mass.expected(mz, mass.driftAt(seconds[seconds.length / 2]));
    Trace trace = new Trace(seconds.length);
    ms2.extract(expected, mass.halfWidth(mz), from, from + seconds.length, trace);
    return trace.intensity();
  }
}
