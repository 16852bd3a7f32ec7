package org.swathe.dbsearch.search;

import org.swathe.engine.EngineSettings;
import org.swathe.engine.extract.Extractor;
import org.swathe.engine.extract.PeakIndex;
import org.swathe.engine.extract.Trace;
import org.swathe.engine.model.MassModel;

/**
 * Measures ions in the raw scans around one apex at a time. One thread uses it. It shares the
 * engine's extraction and mass model, but not its {@code Probe}, which weighs a trace for library
 * assays: with that, 5 to 7% fewer precursors passed on a real TripleTOF run.
 */
final class IonProbe {
  private static final int MAX_REACH_SCANS = 6;
  private static final double WIDTHS_PER_SIGMA = 2.355;

  private final Extractor extractor;
  private final MassModel accuracy;
  private final double sigmaSeconds;
  private final int reach;
  private final Trace trace;

  /** The expected peak, of length 1 as a vector. */
  private final float[] shape;

  private float driftPpm;
  private int firstScan;
  private float amplitude;
  private float agreement;
  private float error;
  private float chance;

  IonProbe(PeakIndex index, MassModel accuracy, double peakWidthSeconds) {
    extractor = new Extractor(index, EngineSettings.Extraction.UNIFORM);
    this.accuracy = accuracy;
    double width = Math.max(peakWidthSeconds, index.cycleSeconds());
    sigmaSeconds = width / WIDTHS_PER_SIGMA;
    // Beyond the peak's feet, so that a steady or a neighbouring ion shows as such.
    reach = (int) Math.min(MAX_REACH_SCANS, Math.round(1.2 * width / index.cycleSeconds()));
    shape = new float[2 * reach + 2];
    trace = new Trace(shape.length);
  }

  void moveTo(double seconds) {
    PeakIndex index = extractor.index();
    driftPpm = accuracy.driftAt(seconds);
    firstScan = index.scanAt(seconds) - reach;
    double squares = 1e-12;
    for (int point = 0; point < shape.length; point++) {
      int scan = firstScan + point;
      double z =
          scan < 0 || scan >= index.scanCount()
              ? Double.POSITIVE_INFINITY
              : (index.seconds(scan) - seconds) / sigmaSeconds;
      shape[point] = (float) Math.exp(-z * z / 2);
      squares += shape[point] * shape[point];
    }
    for (int point = 0; point < shape.length; point++) {
      shape[point] /= (float) Math.sqrt(squares);
    }
  }

  /** Measures the ion of this true m/z; false if nothing is there. */
  boolean measure(double trueMz) {
    float mz = accuracy.expected(trueMz, driftPpm);
    float halfWidth = accuracy.halfWidth(trueMz);
    extractor.extract(mz, halfWidth, firstScan, firstScan + shape.length, trace);
    float product = 0;
    float squares = 0;
    float offset = 0;
    for (int i = 0; i < trace.seenCount(); i++) {
      int point = trace.seen(i);
      float intensity = trace.intensity()[point];
      product += shape[point] * intensity;
      squares += intensity * intensity;
      offset += shape[point] * trace.weightedOffset(point);
    }
    boolean seen = product > 0 && squares > 0;
    amplitude = product;
    agreement = seen ? product / (float) Math.sqrt(squares) : 0;
    error = seen ? offset / product : 1;
    chance = seen ? extractor.index().chance(mz, halfWidth, firstScan + reach) : 1;
    return seen;
  }

  /** The size of the expected peak that fits the trace best. */
  float amplitude() {
    return amplitude;
  }

  /** The cosine between the trace and the expected peak. */
  float agreement() {
    return agreement;
  }

  /** The m/z error as a share of the tolerance. */
  float error() {
    return error;
  }

  /** The probability of an unrelated peak in one scan. */
  float chance() {
    return chance;
  }

  int points() {
    return shape.length;
  }

  /** The last trace, zero where nothing was seen. */
  float[] trace() {
    return trace.intensity();
  }
}
