package org.swathe.engine;

import java.util.Arrays;
import org.swathe.chem.Masses;
import org.swathe.engine.extract.Extractor;
import org.swathe.engine.extract.PeakIndex;
import org.swathe.engine.extract.Trace;
import org.swathe.engine.model.Calibration;
import org.swathe.engine.model.MassModel;
import org.swathe.engine.quant.PeakQuantifier;
import org.swathe.engine.result.Chromatogram;
import org.swathe.engine.result.Quantities;
import org.swathe.engine.score.LibraryIons;
import org.swathe.traml.Assay;

/** Extracts a chosen peak once more, to quantify and to show it. One thread, one window. */
final class PeakMeasurer {
  private static final int ISOTOPES = 3;
  private static final double REACH_WIDTHS = 3;

  private final Extractor ms1;
  private final Extractor ms2;
  private final Calibration calibration;

  private final PeakQuantifier quantifier;
  private final Trace[] traces = new Trace[LibraryIons.MAX_FRAGMENTS];
  private final float[][] fragments = new float[traces.length][];
  private final float[] shares = new float[traces.length];
  private final Trace surveyTrace;
  private final float[][] isotopes;
  private final int[] surveyScans;
  private final float[] seconds;
  private int fragmentCount;
  private int length;

  PeakMeasurer(Extractor ms1, Extractor ms2, Calibration calibration) {
    this.ms1 = ms1;
    this.ms2 = ms2;
    this.calibration = calibration;
    quantifier = new PeakQuantifier(calibration.peakShape());
    int capacity = ms2.index().scanCount();
    Arrays.setAll(traces, f -> new Trace(capacity));
    Arrays.setAll(fragments, f -> traces[f].intensity());
    surveyTrace = new Trace(ms1.index().scanCount());
    isotopes = new float[ms1.index().scanCount() == 0 ? 0 : ISOTOPES][capacity];
    surveyScans = new int[capacity];
    seconds = new float[capacity];
  }

  Quantities measure(Assay assay, double apexSeconds) {
    PeakIndex index = ms2.index();
    int apex = index.nearestScan(apexSeconds);
    float widthScans =
        (float) (calibration.peakShape().widthAt(apexSeconds) / index.cycleSeconds());
    int reach = Math.max(4, (int) Math.ceil(REACH_WIDTHS * widthScans));
    int from = Math.max(0, apex - reach);
    length = Math.min(index.scanCount(), apex + reach + 1) - from;
    for (int p = 0; p < length; p++) {
      seconds[p] = (float) index.seconds(from + p);
    }
    calibration.mobility().limit(ms1, ms2, assay.mobility());
    MassModel mass = calibration.ms2();
    float drift = mass.driftAt(apexSeconds);
    fragmentCount = Math.min(traces.length, assay.fragments().size());
    for (int f = 0; f < fragmentCount; f++) {
      double mz = assay.fragments().mz(f);
      shares[f] = LibraryIons.share(assay.fragments(), f);
      ms2.extract(mass.expected(mz, drift), mass.halfWidth(mz), from, from + length, traces[f]);
    }
    if (isotopes.length > 0) {
      extractIsotopes(assay, apexSeconds);
    }
    float floor = index.detectionFloor(apex);
    quantifier.fit(
        seconds, fragments, fragmentCount, shares, length, apex - from, widthScans, floor);
    return quantifier.quantities(isotopes, isotopes.length);
  }

  float startSeconds() {
    return seconds[quantifier.start()];
  }

  float stopSeconds() {
    return seconds[quantifier.stop()];
  }

  /** The traces of the peak last measured. */
  Chromatogram chromatogram() {
    return new Chromatogram(
        Arrays.copyOf(seconds, length),
        copy(fragments, fragmentCount),
        copy(quantifier.corrected(), fragmentCount),
        copy(isotopes, isotopes.length));
  }

  /** Each fragment scan takes the survey scan nearest in time. */
  private void extractIsotopes(Assay assay, double apexSeconds) {
    for (int p = 0; p < length; p++) {
      surveyScans[p] = ms1.index().nearestScan(seconds[p]);
    }
    MassModel mass = calibration.ms1();
    float drift = mass.driftAt(apexSeconds);
    for (int i = 0; i < isotopes.length; i++) {
      double mz = assay.mz() + i * Masses.ISOTOPE_STEP / Math.max(1, assay.charge());
      int to = surveyScans[length - 1] + 1;
      ms1.extract(mass.expected(mz, drift), mass.halfWidth(mz), surveyScans[0], to, surveyTrace);
      for (int p = 0; p < length; p++) {
        isotopes[i][p] = surveyTrace.intensity()[surveyScans[p] - surveyScans[0]];
      }
    }
  }

  private float[][] copy(float[][] rows, int count) {
    float[][] copies = new float[count][];
    for (int i = 0; i < count; i++) {
      copies[i] = Arrays.copyOf(rows[i], length);
    }
    return copies;
  }
}
