package org.swathe.engine.chromatogram;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.swathe.engine.chromatogram.RtPrediction.Anchor;
import org.swathe.engine.chromatogram.RunMatches.Observation;
import org.swathe.rtnorm.Curve;
import org.swathe.rtnorm.SegmentedFit;

/**
 * The odds that a precursor elutes at some time: near where other runs saw it, or near the
 * library's RT, or anywhere.
 */
final class RtOdds {
  /** The chance that an RT, from the library or from another run, is far off. */
  private static final double FAR_OFF = 0.05;

  /** Fewer shared peptides than this in a stretch of the gradient add noise to an alignment. */
  private static final int MIN_BIN_SIZE = 20;

  private final ChromatogramFile file;
  private final RtPrediction library;
  private final IntFunction<List<Observation>> matches;

  /** What separates this run from the others once each run's own prediction is allowed for. */
  private final Curve drift;

  private final RtScatter matchScatter;

  RtOdds(
      ChromatogramFile file,
      RtPrediction library,
      IntFunction<List<Observation>> matches,
      List<Anchor> anchors,
      double widthSeconds) {
    this.file = file;
    this.library = library;
    this.matches = matches;
    List<Double> expected = new ArrayList<>();
    List<Double> residuals = new ArrayList<>();
    for (Anchor anchor : anchors) {
      for (Observation seen : matches.apply(anchor.assay())) {
        double at = transferred(anchor.assay(), seen);
        expected.add(at);
        residuals.add(anchor.apexSeconds() - at);
      }
    }
    double[] x = expected.stream().mapToDouble(Double::doubleValue).toArray();
    double[] y = residuals.stream().mapToDouble(Double::doubleValue).toArray();
    int perAnchor = Math.max(1, x.length / Math.max(1, anchors.size()));
    drift = SegmentedFit.trend(x, y, MIN_BIN_SIZE * perAnchor);
    double least = RtPrediction.LEAST_SCALE_WIDTHS * widthSeconds;
    matchScatter = RtScatter.of(x, drift.residuals(x, y), widthSeconds, least);
  }

  RtPrediction library() {
    return library;
  }

  /** Sets the scores that depend on the RT. */
  void score(int assay, List<PeakGroup> peaks, double widthSeconds) {
    double anywhere = 1 / file.window(assay).lengthSeconds();
    double predicted = library.seconds().applyAsDouble(assay);
    List<Observation> seen = matches.apply(assay);
    double sureness = seen.isEmpty() ? 0 : 1 - seen.get(0).pep();
    double matched = (1 - FAR_OFF) * sureness;
    double total = 0;
    for (PeakGroup peak : peaks) {
      double at = peak.apexSeconds();
      double near = Double.isNaN(predicted) ? anywhere : library.scatter().density(predicted, at);
      double density = (1 - FAR_OFF) * near + FAR_OFF * anywhere;
      density = (1 - matched) * density + matched * matchDensity(assay, seen, at);
      double scale = library.scatter().scaleSeconds().at(Double.isNaN(predicted) ? at : predicted);
      peak.set(TraceScore.RT_RESIDUAL, Math.sqrt(Math.abs(at - predicted) / scale));
      peak.set(TraceScore.RT_ODDS, Math.log(density * widthSeconds));
      peak.set(TraceScore.MAIN, peak.get(TraceScore.EVIDENCE) + peak.get(TraceScore.RT_ODDS));
      peak.set(TraceScore.OTHER_RUNS, sureness);
      total += Math.exp(peak.get(TraceScore.MAIN));
    }
    for (PeakGroup peak : peaks) {
      peak.set(TraceScore.LEAD, Math.exp(peak.get(TraceScore.MAIN)) / total);
    }
  }

  private double matchDensity(int assay, List<Observation> seen, double seconds) {
    double sum = 0;
    double weights = Double.MIN_NORMAL;
    for (Observation observation : seen) {
      double expected = transferred(assay, observation);
      double weight = 1 - observation.pep();
      sum += weight * matchScatter.density(expected + drift.at(expected), seconds);
      weights += weight;
    }
    return sum / weights;
  }

  private double transferred(int assay, Observation seen) {
    double predicted = library.seconds().applyAsDouble(assay);
    return (Double.isNaN(predicted) ? 0 : predicted) + seen.residualSeconds();
  }
}
