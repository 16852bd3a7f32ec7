package org.swathe.engine.diana;

import static org.swathe.rtnorm.RtAlignment.MIN_ANCHORS;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.swathe.classifier.QValues;
import org.swathe.decoys.SearchLibrary;
import org.swathe.engine.EngineSettings.RtModel;
import org.swathe.engine.model.TimeModel;
import org.swathe.engine.result.RunCalibration.TimeFit;
import org.swathe.rtnorm.Curve;
import org.swathe.rtnorm.RtAlignment;
import org.swathe.traml.Assay;

/**
 * Library time against run time, from the peaks that their fragment ratios alone make confident
 * (section 2.6). Without a fit both curves are NaN everywhere.
 */
record RtMap(int anchors, Curve toSeconds, Curve toIrt) {
  static final RtMap NONE = new RtMap(0, irt -> Double.NaN, seconds -> Double.NaN);

  // From the supplement's table of parameters.
  private static final double STANDARD_Q = 0.15;

  /** A library has many more peptides than a set of standards, and can spare the doubtful ones. */
  private static final double LIBRARY_Q = 0.01;

  /**
   * Fits the standards or, if too few are found, the library's own targets.
   *
   * @param assays the library's, followed by the standards
   * @param peaks of each assay, the lowest fragment Markov ratio probability first
   * @param source tells which assays were searched
   */
  static RtMap fit(
      RtModel model,
      SearchLibrary library,
      List<Assay> assays,
      List<List<ScoredPeak>> peaks,
      TraceSource source,
      Consumer<String> notes) {
    if (model == RtModel.NONE) {
      return NONE;
    }
    int firstStandard = library.assays().size();
    int[] decoys =
        IntStream.range(library.targetCount(), firstStandard).filter(source::holds).toArray();
    int[] standards = IntStream.range(firstStandard, assays.size()).filter(source::holds).toArray();
    int[] anchors = confident(standards, decoys, STANDARD_Q, assays, peaks);
    if (anchors.length < MIN_ANCHORS) {
      String reason =
          assays.size() == firstStandard
              ? "No retention time standards were given"
              : "Only " + anchors.length + " retention time standards were found";
      int[] targets = IntStream.range(0, library.targetCount()).filter(source::holds).toArray();
      anchors = confident(targets, decoys, LIBRARY_Q, assays, peaks);
      if (anchors.length < MIN_ANCHORS) {
        anchors = confident(targets, decoys, STANDARD_Q, assays, peaks);
      }
      if (anchors.length < MIN_ANCHORS) {
        notes.accept(reason + ", and too few peptides could stand in, so times are not scored.");
        return NONE;
      }
      notes.accept(reason + ", so times were fitted to " + anchors.length + " library precursors.");
    }
    double[] irt = Arrays.stream(anchors).mapToDouble(a -> assays.get(a).irt()).toArray();
    double[] seconds =
        Arrays.stream(anchors).mapToDouble(a -> peaks.get(a).get(0).apexSeconds()).toArray();
    RtAlignment fit =
        model == RtModel.SEGMENTED
            ? RtAlignment.segmented(irt, seconds)
            : RtAlignment.ofStandards(irt, seconds);
    return new RtMap(anchors.length, fit.forward(), fit.backward());
  }

  /** The curve over the library's range of times. */
  TimeFit sampled(List<Assay> assays, double halfWindowSeconds) {
    TimeModel model = new TimeModel(toSeconds, irt -> Double.NaN, irt -> halfWindowSeconds, toIrt);
    return anchors == 0 ? TimeFit.NONE : model.sampled(assays);
  }

  /** By counting decoys, as Käll et al. (2008) do. */
  private static int[] confident(
      int[] candidates,
      int[] decoys,
      double maxQ,
      List<Assay> assays,
      List<List<ScoredPeak>> peaks) {
    if (candidates.length == 0 || decoys.length == 0) {
      return new int[0];
    }
    double[] scores =
        IntStream.concat(Arrays.stream(candidates), Arrays.stream(decoys))
            .mapToObj(peaks::get)
            .mapToDouble(found -> found.isEmpty() ? 0 : found.get(0).fragmentRatioScore())
            .toArray();
    boolean[] decoy = new boolean[scores.length];
    Arrays.fill(decoy, candidates.length, scores.length, true);
    double[] q = QValues.targetDecoy(scores, decoy, decoys.length / (double) candidates.length);
    return IntStream.range(0, candidates.length)
        .filter(i -> q[i] < maxQ && scores[i] > 0)
        .map(i -> candidates[i])
        .filter(assay -> Double.isFinite(assays.get(assay).irt()))
        .toArray();
  }
}
