package org.swathe.engine.chromatogram;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.swathe.engine.chromatogram.TransitionGroup.Transition;
import org.swathe.engine.model.PeakShape;
import org.swathe.engine.quant.PeakQuantifier;
import org.swathe.engine.result.Chromatogram;
import org.swathe.engine.result.Quantities;
import org.swathe.rtnorm.Quantiles;

/** A peak group's boundaries and areas, by the same model as in a run of spectra. */
record MeasuredPeak(
    float startSeconds, float stopSeconds, Quantities quantities, Chromatogram chromatogram) {
  private static final double REACH_WIDTHS = 3;

  /** Each fit is given its own width. */
  private static final PeakShape SHAPE = PeakShape.gaussian(1);

  static MeasuredPeak of(TransitionGroup group, PeakGroup peak) {
    float widthPoints = widthPoints(group, peak);
    int reach = (int) Math.ceil(REACH_WIDTHS * widthPoints);
    int from = Math.max(0, peak.apex() - reach);
    int to = Math.min(group.seconds().length, peak.apex() + reach + 1);
    float[] seconds = new float[to - from];
    for (int t = from; t < to; t++) {
      seconds[t - from] = (float) group.seconds()[t];
    }
    List<Transition> fragments = group.fragments();
    float[][] traces = cut(fragments, from, to);
    float[][] isotopes = cut(group.isotopes(), from, to);
    PeakQuantifier quantifier = new PeakQuantifier(SHAPE);
    quantifier.fit(
        seconds,
        traces,
        traces.length,
        expected(fragments, peak.heights()),
        seconds.length,
        peak.apex() - from,
        widthPoints,
        floor(fragments, widthPoints));
    Quantities areas = quantifier.quantities(isotopes, isotopes.length);
    return new MeasuredPeak(
        seconds[quantifier.start()],
        seconds[quantifier.stop()],
        new Quantities(
            byPosition(areas.raw(), fragments),
            byPosition(areas.corrected(), fragments),
            byPosition(areas.quality(), fragments),
            areas.isotopeArea()),
        new Chromatogram(
            seconds,
            byPosition(traces, fragments),
            byPosition(quantifier.corrected(), fragments),
            isotopes));
  }

  /** A narrow bell finds a broad peak as well as a broad one does, but would cut its area short. */
  private static float widthPoints(TransitionGroup group, PeakGroup peak) {
    double picked = peak.widthSeconds() / group.cycleSeconds();
    List<NetTrace> traces = NetTrace.of(group.fragments(), picked);
    double measured =
        Quantiles.median(
            IntStream.range(0, traces.size())
                .filter(i -> (peak.seen() >> group.fragments().get(i).position() & 1) != 0)
                .mapToDouble(i -> HalfHeight.widthAt(traces.get(i).smooth(), peak.apex()))
                .filter(Double::isFinite)
                .toArray());
    return (float) (measured > picked ? measured : picked);
  }

  /** The model measures noise in detection floors, and traces with a baseline show none. */
  private static float floor(List<Transition> fragments, double widthPoints) {
    double[] noise =
        NetTrace.of(fragments, widthPoints).stream().mapToDouble(NetTrace::pointNoise).toArray();
    return Math.max(NetTrace.detectionFloor(fragments), (float) Quantiles.median(noise));
  }

  /**
   * Where the library gives no intensity, the measured height stands in, on the library's scale.
   */
  private static float[] expected(List<Transition> fragments, float[] heights) {
    double library = 0;
    double measured = 0;
    for (int i = 0; i < heights.length; i++) {
      library += fragments.get(i).expected();
      measured += fragments.get(i).expected() > 0 ? heights[i] : 0;
    }
    double scale = measured > 0 ? library / measured : 1;
    float[] expected = new float[heights.length];
    for (int i = 0; i < heights.length; i++) {
      float known = fragments.get(i).expected();
      expected[i] = known > 0 ? known : (float) (heights[i] * scale);
    }
    return expected;
  }

  private static float[][] cut(List<Transition> traces, int from, int to) {
    return traces.stream()
        .map(trace -> Arrays.copyOfRange(trace.intensity(), from, to))
        .toArray(float[][]::new);
  }

  private static float[] byPosition(float[] values, List<Transition> fragments) {
    float[] spread = new float[fragments.get(values.length - 1).position() + 1];
    for (int i = 0; i < values.length; i++) {
      spread[fragments.get(i).position()] = values[i];
    }
    return spread;
  }

  private static float[][] byPosition(float[][] traces, List<Transition> fragments) {
    float[][] spread = new float[fragments.get(traces.length - 1).position() + 1][traces[0].length];
    for (int i = 0; i < traces.length; i++) {
      spread[fragments.get(i).position()] = traces[i];
    }
    return spread;
  }
}
