package org.swathe.engine.chromatogram;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.swathe.engine.EngineSettings.RtModel;
import org.swathe.rtnorm.Quantiles;
import org.swathe.rtnorm.RtAlignment;

/**
 * Where the library expects each assay in a file of chromatograms. Scheduled or extracted traces
 * are centred on an earlier prediction, which serves where too few peptides are found for a fit.
 *
 * @param seconds by assay; NaN where nothing is known
 * @param alignment {@link UNFITTED} unless library RTs were fitted
 * @param anchors how many peaks it rests on
 */
record RtPrediction(
    IntToDoubleFunction seconds, RtScatter scatter, RtAlignment alignment, int anchors) {
  private static final RtAlignment UNFITTED = new RtAlignment(x -> Double.NaN, y -> Double.NaN);

  static final RtPrediction NONE =
      new RtPrediction(assay -> Double.NaN, new RtScatter(at -> Double.NaN), UNFITTED, 0);

  /** A set of standards has about this many peptides, and the windows were set with one. */
  private static final int ANCHORS_TO_BEAT_THE_WINDOWS = 11;

  /** Windows are set to reach about this many times the scatter, from end to end. */
  private static final double SCALES_PER_WINDOW = 8;

  /** An apex cannot be placed better than to about this share of a peak's width. */
  static final double LEAST_SCALE_WIDTHS = 0.2;

  /** A confident peak. */
  record Anchor(int assay, double apexSeconds) {}

  static RtPrediction fit(
      ChromatogramFile file, List<Anchor> confident, RtModel model, double widthSeconds) {
    int[] targets = file.targets();
    double window =
        Quantiles.median(
            Arrays.stream(targets).mapToDouble(t -> file.window(t).lengthSeconds()).toArray());
    double[] centres =
        Arrays.stream(targets).mapToDouble(t -> file.window(t).centreSeconds()).toArray();
    boolean scheduled = Quantiles.of(centres, 0.9) - Quantiles.of(centres, 0.1) > window / 2;
    IntToDoubleFunction irt = assay -> file.assays().get(assay).irt();
    List<Anchor> anchors =
        confident.stream().filter(a -> Double.isFinite(irt.applyAsDouble(a.assay()))).toList();
    double[] x = anchors.stream().mapToInt(Anchor::assay).mapToDouble(irt).toArray();
    int needed = scheduled ? ANCHORS_TO_BEAT_THE_WINDOWS : RtAlignment.MIN_ANCHORS;
    boolean fitted = Arrays.stream(x).distinct().count() >= needed;
    if (model == RtModel.NONE || !(fitted || scheduled)) {
      return NONE;
    }
    RtAlignment alignment = fitted ? align(model, x, apexes(anchors)) : UNFITTED;
    IntToDoubleFunction seconds =
        assay -> {
          double at = alignment.forward().at(irt.applyAsDouble(assay));
          return Double.isNaN(at) && scheduled ? file.window(assay).centreSeconds() : at;
        };
    List<Anchor> used = fitted ? anchors : confident;
    double[] expected = used.stream().mapToInt(Anchor::assay).mapToDouble(seconds).toArray();
    double[] residuals = apexes(used);
    Arrays.setAll(residuals, i -> residuals[i] - expected[i]);
    RtScatter scatter =
        RtScatter.of(
            expected, residuals, window / SCALES_PER_WINDOW, LEAST_SCALE_WIDTHS * widthSeconds);
    return new RtPrediction(seconds, scatter, alignment, used.size());
  }

  boolean isFitted() {
    return !alignment.equals(UNFITTED);
  }

  private static RtAlignment align(RtModel model, double[] irt, double[] seconds) {
    return model == RtModel.LINEAR
        ? RtAlignment.linear(irt, seconds)
        : RtAlignment.segmented(irt, seconds);
  }

  private static double[] apexes(List<Anchor> anchors) {
    return anchors.stream().mapToDouble(Anchor::apexSeconds).toArray();
  }
}
