package org.swathe.engine.chromatogram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Finds the peak groups in one assay's traces, whatever their RT. */
final class PeakGroupPicker {
  /** The widths that are tried, in the run's median width. Overloaded peptides are far broader. */
  private static final double[] WIDTHS = {0.65, 1, 1.6, 2.6};

  /** The logarithm of a peak's width scatters by about this much. */
  private static final double LOG_WIDTH_SD = 0.4;

  /** A narrower bell would follow single points. */
  private static final double MIN_WIDTH_POINTS = 2;

  /** Enough that a weak peak at the right RT is among them. */
  private static final int MAX_PEAK_GROUPS = 8;

  /** Apexes closer than this many of the better peak's widths are one peak. */
  private static final double SAME_PEAK_WIDTHS = 0.8;

  private record Maximum(PeakGroupScorer scorer, int point, double strength) {}

  private PeakGroupPicker() {}

  /** With every score that needs no RT, the strongest first; none if the traces are flat. */
  static List<PeakGroup> pick(TransitionGroup group, double runWidthSeconds) {
    double widthPoints = Math.max(MIN_WIDTH_POINTS, runWidthSeconds / group.cycleSeconds());
    widthPoints = Math.min(widthPoints, group.seconds().length);
    List<NetTrace> fragments = NetTrace.of(group.fragments(), widthPoints);
    List<NetTrace> isotopes = NetTrace.of(group.isotopes(), widthPoints);
    List<Maximum> maxima = new ArrayList<>();
    for (double width : WIDTHS) {
      double deviation = Math.log(width) / LOG_WIDTH_SD;
      PeakGroupScorer scorer =
          new PeakGroupScorer(group, fragments, isotopes, new Bell(width * widthPoints), width);
      for (int point : highestMaxima(scorer.pattern(), group.seconds().length)) {
        double strength = scorer.fragmentEvidence(point) - deviation * deviation / 2;
        maxima.add(new Maximum(scorer, point, strength));
      }
    }
    maxima.sort(Comparator.comparingDouble(maximum -> -maximum.strength()));
    List<PeakGroup> picked = new ArrayList<>();
    for (Maximum maximum : maxima) {
      double seconds = group.seconds()[maximum.point()];
      if (picked.size() < MAX_PEAK_GROUPS && picked.stream().noneMatch(p -> covers(p, seconds))) {
        picked.add(maximum.scorer().score(maximum.point(), maximum.strength()));
      }
    }
    return picked;
  }

  private static boolean covers(PeakGroup peak, double seconds) {
    return Math.abs(peak.apexSeconds() - seconds) < SAME_PEAK_WIDTHS * peak.widthSeconds();
  }

  private static List<Integer> highestMaxima(PatternEvidence pattern, int length) {
    double[] agreement = new double[length];
    Arrays.setAll(agreement, pattern::agreement);
    List<Integer> maxima = new ArrayList<>();
    for (int t = 1; t < length - 1; t++) {
      if (agreement[t] > agreement[t - 1] && agreement[t] >= agreement[t + 1]) {
        maxima.add(t);
      }
    }
    maxima.sort(Comparator.comparingDouble(t -> -agreement[t]));
    return maxima.subList(0, Math.min(maxima.size(), MAX_PEAK_GROUPS));
  }
}
