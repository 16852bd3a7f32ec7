package org.swathe.experiment.store;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.swathe.chem.Tolerance;
import org.swathe.engine.result.Chromatogram;
import org.swathe.engine.result.Identification;
import org.swathe.engine.result.Peak;
import org.swathe.engine.result.Quantities;
import org.swathe.engine.result.RunCalibration;
import org.swathe.engine.result.RunCalibration.TimeFit;
import org.swathe.engine.result.RunResult;
import org.swathe.engine.result.RunResult.ScoreWeight;
import org.swathe.engine.result.UnlistedAssay;

/**
 * The stored form of a {@link RunResult}. The chromatograms come last, because they are most of the
 * bytes and merging does not read them. A change here needs a new schema version: see {@link Kind}.
 */
final class ResultCodec {
  private ResultCodec() {}

  static void write(RunResult result, Encoder out) throws IOException {
    PeptidoformCodec.write(result.unlisted(), out);
    out.integer(result.identifications().size());
    for (Identification found : result.identifications()) {
      write(found, out);
    }
    write(result.calibration(), out);
    out.integer(result.searchedTargets());
    out.integer(result.uncoveredTargets());
    out.text(result.classifier());
    out.integer(result.scoreWeights().size());
    for (ScoreWeight weight : result.scoreWeights()) {
      out.text(weight.name());
      out.real(weight.share());
    }
    out.list(result.notes(), out::text);
    for (Identification found : result.identifications()) {
      Chromatogram traces = found.chromatogram();
      if (traces != null) {
        out.flag(true);
        out.integer(found.assay());
        out.singles(traces.seconds());
        write(traces.fragments(), out);
        write(traces.corrected(), out);
        write(traces.isotopes(), out);
      }
    }
    out.flag(false);
  }

  private static void write(Identification found, Encoder out) throws IOException {
    out.integer(found.assay());
    out.real(found.score());
    out.real(found.qValue());
    out.real(found.pep());
    Peak peak = found.peak();
    out.single(peak.apexSeconds());
    out.single(peak.startSeconds());
    out.single(peak.stopSeconds());
    out.single(peak.predictedSeconds());
    out.single(peak.observedIrt());
    out.single(peak.rawErrorPpm());
    out.single(peak.calibratedErrorPpm());
    out.single(peak.mobility());
    out.single(peak.nearMissPep());
    Quantities areas = found.quantities();
    out.flag(areas != null);
    if (areas != null) {
      out.singles(areas.raw());
      out.singles(areas.corrected());
      out.singles(areas.quality());
      out.single(areas.isotopeArea());
    }
    out.flag(found.subscores() != null);
    if (found.subscores() != null) {
      out.singles(found.subscores());
    }
    PeptidoformCodec.write(found.localisation(), out);
  }

  private static void write(RunCalibration calibration, Encoder out) throws IOException {
    out.integer(calibration.anchors());
    for (Tolerance tolerance : List.of(calibration.ms1Tolerance(), calibration.ms2Tolerance())) {
      out.real(tolerance.value());
      out.flag(tolerance.unit() == Tolerance.Unit.PPM);
    }
    out.real(calibration.ms1OffsetPpm());
    out.real(calibration.ms2OffsetPpm());
    out.real(calibration.peakWidthSeconds());
    out.real(calibration.cycleSeconds());
    out.reals(calibration.timeFit().irt());
    out.reals(calibration.timeFit().seconds());
    out.reals(calibration.timeFit().halfWindowSeconds());
  }

  static void write(float[][] traces, Encoder out) throws IOException {
    out.integer(traces.length);
    for (float[] trace : traces) {
      out.singles(trace);
    }
  }

  /** The result without its chromatograms. */
  static RunResult result(Decoder in) throws IOException {
    List<UnlistedAssay> unlisted = PeptidoformCodec.unlisted(in);
    return new RunResult(
        in.list(ResultCodec::identification),
        calibration(in),
        in.integer(),
        in.integer(),
        in.text(),
        in.list(weight -> new ScoreWeight(in.text(), in.real())),
        in.list(Decoder::text),
        unlisted);
  }

  /** What follows the result, by assay. */
  static Map<Integer, Chromatogram> chromatograms(Decoder in) throws IOException {
    Map<Integer, Chromatogram> byAssay = new HashMap<>();
    while (in.flag()) {
      byAssay.put(in.integer(), new Chromatogram(in.singles(), traces(in), traces(in), traces(in)));
    }
    return byAssay;
  }

  private static Identification identification(Decoder in) throws IOException {
    return new Identification(
        in.integer(),
        in.real(),
        in.real(),
        in.real(),
        new Peak(
            in.single(),
            in.single(),
            in.single(),
            in.single(),
            in.single(),
            in.single(),
            in.single(),
            in.single(),
            in.version() > 3 ? in.single() : 0),
        in.flag() ? new Quantities(in.singles(), in.singles(), in.singles(), in.single()) : null,
        null,
        in.flag() ? in.singles() : null,
        PeptidoformCodec.localisation(in));
  }

  private static RunCalibration calibration(Decoder in) throws IOException {
    return new RunCalibration(
        in.integer(),
        tolerance(in),
        tolerance(in),
        in.real(),
        in.real(),
        in.real(),
        in.real(),
        new TimeFit(in.reals(), in.reals(), in.reals()));
  }

  private static Tolerance tolerance(Decoder in) throws IOException {
    return new Tolerance(in.real(), in.flag() ? Tolerance.Unit.PPM : Tolerance.Unit.THOMSON);
  }

  static float[][] traces(Decoder in) throws IOException {
    float[][] traces = new float[in.count()][];
    for (int i = 0; i < traces.length; i++) {
      traces[i] = in.singles();
    }
    return traces;
  }
}
