package org.swathe.engine.diana;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.swathe.engine.diana.TransitionScorer.Seeds;
import org.swathe.engine.result.Chromatogram;
import org.swathe.engine.result.Quantities;

/** Picks, scores and quantifies the peaks in an assay's traces. Each thread needs its own. */
final class AssayScorer {
  private final AssayTraces traces;
  private final PeakPicker picker = new PeakPicker();
  private final TransitionScorer fragments;
  private final TransitionScorer isotopes;

  AssayScorer(AssayTraces traces) {
    this.traces = traces;
    fragments = new TransitionScorer(traces.fragments(), picker, Seeds.CANDIDATES);
    isotopes = new TransitionScorer(traces.isotopes(), picker, Seeds.ANY_SIGNAL);
  }

  /** Call it whenever the traces have been refilled. */
  void pick() {
    traces.fragments().smooth();
    traces.isotopes().smooth();
    picker.pick(traces.fragments());
  }

  /** At most {@code limit} peaks, the lowest fragment Markov ratio probability first. */
  List<ScoredPeak> bestPeaks(int limit) {
    fragments.countChains();
    isotopes.countChains();
    float[] ratioScores = new float[picker.peakCount()];
    List<Integer> order = new ArrayList<>();
    for (int peak = 0; peak < ratioScores.length; peak++) {
      fragments.select(peak);
      ratioScores[peak] = fragments.ratioScore();
      order.add(peak);
    }
    order.sort(Comparator.comparingDouble(peak -> -ratioScores[peak]));
    return order.stream().limit(limit).map(peak -> score(peak, ratioScores[peak])).toList();
  }

  /** The paper's three quantities. A fragment's quality is the share of its area that is kept. */
  Quantities quantities(int peak) {
    int from = picker.from(peak);
    int to = picker.to(peak);
    fragments.select(peak);
    CorrectedTraces cleaned = fragments.correct();
    int count = traces.fragments().positions();
    float[] raw = new float[count];
    float[] corrected = new float[count];
    float[] quality = new float[count];
    for (int c = 0; c < traces.fragments().count(); c++) {
      int f = traces.fragments().position(c);
      raw[f] = area(traces.fragments().raw(c), 0, from, to);
      corrected[f] = area(cleaned.trace(c), from, from, to);
      quality[f] = raw[f] > 0 ? corrected[f] / raw[f] : 0;
    }
    float isotopeArea = traces.isotopes().count() == 0 ? Float.NaN : 0;
    for (int i = 0; i < traces.isotopes().count(); i++) {
      isotopeArea += area(traces.isotopes().raw(i), 0, from, to);
    }
    return new Quantities(raw, corrected, quality, isotopeArea);
  }

  /** The peak with half its width to each side. */
  Chromatogram chromatogram(int peak) {
    int width = picker.to(peak) - picker.from(peak);
    int from = Math.max(0, picker.from(peak) - width / 2);
    int to = Math.min(traces.seconds().length, picker.to(peak) + width / 2);
    float[] seconds = new float[to - from];
    for (int t = from; t < to; t++) {
      seconds[t - from] = (float) traces.seconds()[t];
    }
    fragments.select(peak);
    CorrectedTraces cleaned = fragments.correct();
    float[][] corrected = copy(traces.fragments(), from, to);
    for (int c = 0; c < traces.fragments().count(); c++) {
      float[] trace = corrected[traces.fragments().position(c)];
      System.arraycopy(cleaned.trace(c), 0, trace, picker.from(peak) - from, width);
    }
    return new Chromatogram(
        seconds, copy(traces.fragments(), from, to), corrected, copy(traces.isotopes(), from, to));
  }

  private ScoredPeak score(int peak, float fragmentRatioScore) {
    double[] seconds = traces.seconds();
    fragments.select(peak);
    isotopes.select(peak);
    int apex = fragments.apex(picker.apex(peak));
    return new ScoredPeak(
        peak,
        (float) seconds[apex],
        (float) seconds[picker.from(peak)],
        (float) seconds[picker.to(peak) - 1],
        fragments.agreeingAt(apex),
        fragmentRatioScore,
        fragments.correlation(),
        isotopes.ratioScore(),
        isotopes.correlation());
  }

  /** Over the points {@code [from, to)}, of a trace that begins at the point {@code first}. */
  private float area(float[] trace, int first, int from, int to) {
    double[] seconds = traces.seconds();
    double area = 0;
    for (int t = from; t < to; t++) {
      int before = Math.max(0, t - 1);
      int after = Math.min(seconds.length - 1, t + 1);
      area += trace[t - first] * (seconds[after] - seconds[before]) / Math.max(1, after - before);
    }
    return (float) area;
  }

  private static float[][] copy(Transitions transitions, int from, int to) {
    float[][] copy = new float[transitions.positions()][to - from];
    for (int c = 0; c < transitions.count(); c++) {
      System.arraycopy(transitions.raw(c), from, copy[transitions.position(c)], 0, to - from);
    }
    return copy;
  }
}
