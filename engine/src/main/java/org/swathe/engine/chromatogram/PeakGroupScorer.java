package org.swathe.engine.chromatogram;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Scores peak groups of one width in one assay's traces. */
final class PeakGroupScorer {
  /** At this correlation a trace shares half its variance with the others. */
  private static final double COELUTING = 0.7;

  private final TransitionGroup group;
  private final List<NetTrace> fragments;
  private final List<NetTrace> isotopes;
  private final Bell bell;
  private final double relativeWidth;
  private final PatternEvidence pattern;
  private final PatternEvidence envelope;

  /** The {@code relativeWidth} is the bell's over the run's median. */
  PeakGroupScorer(
      TransitionGroup group,
      List<NetTrace> fragments,
      List<NetTrace> isotopes,
      Bell bell,
      double relativeWidth) {
    this.group = group;
    this.fragments = fragments;
    this.isotopes = isotopes;
    this.bell = bell;
    this.relativeWidth = relativeWidth;
    pattern = new PatternEvidence(fragments, bell);
    envelope = new PatternEvidence(isotopes, bell);
  }

  PatternEvidence pattern() {
    return pattern;
  }

  /** A fragment speaks for a peak only as far as it follows the others' shape. */
  double fragmentEvidence(int apex) {
    Coelution shapes = new Coelution(fragments, pattern, bell, apex);
    double[] parts = pattern.at(apex);
    double sum = 0;
    for (int i = 0; i < parts.length; i++) {
      sum += parts[i] > 0 ? parts[i] * Math.max(0, shapes.withOthers(i)) : parts[i];
    }
    return sum;
  }

  /** The {@code strength} is the {@link #fragmentEvidence}, less what an odd width costs. */
  PeakGroup score(int apex, double strength) {
    float[] heights = new float[fragments.size()];
    Coelution shapes = new Coelution(fragments, pattern, bell, apex);
    int seen = 0;
    for (int i = 0; i < heights.length; i++) {
      heights[i] = Math.max(0, pattern.height(i, apex));
      int position = group.fragments().get(i).position();
      if (position < Integer.SIZE && pattern.isClear(i, apex) && shapes.withOthers(i) > COELUTING) {
        seen |= 1 << position;
      }
    }
    double widthSeconds = bell.widthPoints() * group.cycleSeconds();
    PeakGroup peak = new PeakGroup(apex, group.seconds()[apex], widthSeconds, heights, seen);
    scoreIntensities(peak);
    scoreShapes(peak, shapes);
    peak.set(TraceScore.EVIDENCE, strength + scoreIsotopes(peak, shapes));
    return peak;
  }

  private void scoreIntensities(PeakGroup peak) {
    int apex = peak.apex();
    float[] heights = peak.heights();
    double[] parts = pattern.at(apex);
    Arrays.sort(parts);
    double total = Arrays.stream(parts).sum();
    peak.set(TraceScore.PATTERN, total);
    peak.set(TraceScore.PATTERN_WITHOUT_BEST, total - parts[parts.length - 1]);
    peak.set(TraceScore.PATTERN_WORST, parts[0]);
    peak.set(TraceScore.SIGNAL_TO_NOISE, mean(i -> pattern.level(i, apex)));
    peak.set(TraceScore.SIGNAL_TO_NOISE_WEIGHTED, libraryMean(i -> pattern.level(i, apex)));
    peak.set(
        TraceScore.LOG_INTENSITY, mean(i -> Math.log(heights[i] + fragments.get(i).pointNoise())));
    peak.set(TraceScore.HEIGHT_SHARE, mean(i -> pattern.shareOfTallest(i, apex)));
    peak.set(TraceScore.LIBRARY_ANGLE, libraryAngle(heights));
  }

  /** Over the fragments whose library intensity is known; NaN unless there are two. */
  private double libraryAngle(float[] heights) {
    double dot = 0;
    double measured = Float.MIN_NORMAL;
    double expected = 0;
    int known = 0;
    for (int i = 0; i < heights.length; i++) {
      double share = fragments.get(i).expected();
      if (share > 0) {
        dot += Math.sqrt(share * heights[i]);
        measured += heights[i];
        expected += share;
        known++;
      }
    }
    return known < 2 ? Double.NaN : Math.acos(Math.min(1, dot / Math.sqrt(measured * expected)));
  }

  private void scoreShapes(PeakGroup peak, Coelution shapes) {
    double[] correlations = each(shapes::withOthers);
    peak.set(TraceScore.COELUTION, mean(i -> correlations[i]));
    peak.set(TraceScore.COELUTION_WEIGHTED, libraryMean(i -> correlations[i]));
    peak.set(TraceScore.COELUTION_WORST, Arrays.stream(correlations).min().orElseThrow());
    peak.set(TraceScore.SHAPE, mean(shapes::withBell));
    double[] offsets = each(shapes::offset);
    double centre = mean(i -> offsets[i]);
    peak.set(TraceScore.APEX_SPREAD, Math.sqrt(mean(i -> Math.abs(offsets[i] - centre))));
    peak.set(TraceScore.WIDTH, Math.log(relativeWidth));
    peak.set(TraceScore.WIDTH_DEVIATION, Math.abs(Math.log(relativeWidth)));
  }

  /** Returns their evidence. Any peptide of this m/z has such isotopes, so they count as one. */
  private double scoreIsotopes(PeakGroup peak, Coelution shapes) {
    if (isotopes.isEmpty()) {
      return 0;
    }
    double evidence = Arrays.stream(envelope.at(peak.apex())).average().orElseThrow();
    double coelution = isotopes.stream().mapToDouble(shapes::withAll).average().orElseThrow();
    peak.set(TraceScore.ISOTOPE_PATTERN, evidence);
    peak.set(TraceScore.ISOTOPE_COELUTION, coelution);
    peak.set(TraceScore.ISOTOPE_SIGNAL_TO_NOISE, envelope.level(0, peak.apex()));
    return evidence > 0 ? evidence * Math.max(0, coelution) : evidence;
  }

  private double[] each(IntToDoubleFunction ofFragment) {
    return IntStream.range(0, fragments.size()).mapToDouble(ofFragment).toArray();
  }

  private double mean(IntToDoubleFunction ofFragment) {
    double sum = 0;
    for (int i = 0; i < fragments.size(); i++) {
      sum += ofFragment.applyAsDouble(i);
    }
    return sum / fragments.size();
  }

  private double libraryMean(IntToDoubleFunction ofFragment) {
    return mean(i -> pattern.share(i) * ofFragment.applyAsDouble(i)) / mean(pattern::share);
  }
}
