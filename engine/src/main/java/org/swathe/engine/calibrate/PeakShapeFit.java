package org.swathe.engine.calibrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.swathe.engine.model.PeakShape;
import org.swathe.engine.score.ElutionSample;
import org.swathe.rtnorm.Curve;
import org.swathe.rtnorm.Quantiles;
import org.swathe.rtnorm.SegmentedFit;

/**
 * Measures the elution profile and its width along the gradient. No form is assumed: each peak is
 * fitted with the profile so far, and the peaks, laid over each other, then correct the profile.
 */
final class PeakShapeFit {
  private static final int MIN_PEAKS = 5;
  private static final int MAX_PEAKS = 500;
  private static final int PEAKS_PER_SEGMENT = 40;
  private static final int ROUNDS = 3;

  /** The profile is corrected at knots this many widths apart. */
  private static final double KNOT_WIDTHS = 0.2;

  /** The profile so far counts as this many points at each knot. */
  private static final double PRIOR_POINTS = 10;

  /** A few alike peaks do not show that all are. */
  private static final double LEAST_SCATTER = 0.1;

  /** One peak, and where and how wide the profile fits it. */
  private static final class FittedPeak {
    final ElutionSample sample;
    double apexSeconds;
    double widthSeconds;
    double height;

    FittedPeak(ElutionSample sample, PeakShape shape) {
      this.sample = sample;
      apexSeconds = sample.seconds()[sample.seconds().length / 2];
      widthSeconds = shape.widthAt(apexSeconds);
    }

    /** A pattern search, which needs no derivative of a tabulated profile. */
    void fit(PeakShape shape) {
      double best = misfit(shape, apexSeconds, widthSeconds);
      double step = 0.2;
      for (int trial = 0; trial < 20 && step > 0.02; trial++) {
        double before = best;
        for (int direction = 0; direction < 4; direction++) {
          double signed = direction % 2 == 0 ? step : -step;
          double apex = apexSeconds + (direction < 2 ? signed * widthSeconds : 0);
          double width = widthSeconds * (direction < 2 ? 1 : Math.exp(signed));
          double misfit = misfit(shape, apex, width);
          if (misfit < best) {
            best = misfit;
            apexSeconds = apex;
            widthSeconds = width;
          }
        }
        step /= best < before ? 1 : 2;
      }
      misfit(shape, apexSeconds, widthSeconds);
    }

    /** The sum of squares at the best height, which it sets. */
    private double misfit(PeakShape shape, double apex, double width) {
      double dot = 0;
      double norm = 1e-9;
      double total = 0;
      for (int p = 0; p < sample.seconds().length; p++) {
        double profile = shape.height((float) ((sample.seconds()[p] - apex) / width));
        double value = value(p, height * profile);
        dot += value * profile;
        norm += profile * profile;
        total += value * value;
      }
      height = dot / norm;
      return total - dot * height;
    }

    /** An empty point says only that the ion was below the floor. */
    double value(int point, double modelled) {
      float seen = sample.heights()[point];
      return seen > 0 ? seen : Math.min(modelled, sample.floors()[point] / 2);
    }
  }

  private PeakShapeFit() {}

  /** Returns {@code before} if there are too few peaks. */
  static PeakShape improve(PeakShape before, List<ElutionSample> samples) {
    if (samples.size() < MIN_PEAKS) {
      return before;
    }
    List<FittedPeak> peaks = new ArrayList<>();
    int count = Math.min(MAX_PEAKS, samples.size());
    for (int i = 0; i < count; i++) {
      peaks.add(new FittedPeak(samples.get((int) ((long) i * samples.size() / count)), before));
    }
    PeakShape shape = PeakShape.gaussian(1);
    for (int round = 0; round < ROUNDS; round++) {
      for (FittedPeak peak : peaks) {
        peak.fit(shape);
      }
      shape =
          new PeakShape(
              standardised(corrected(shape, peaks)), seconds -> 1, 1, shape.widthScatter());
    }
    PeakShape last = shape;
    peaks.forEach(peak -> peak.fit(last));
    double[] seconds = peaks.stream().mapToDouble(peak -> peak.apexSeconds).toArray();
    double[] logWidths = peaks.stream().mapToDouble(peak -> Math.log(peak.widthSeconds)).toArray();
    Curve trend = SegmentedFit.trend(seconds, logWidths, PEAKS_PER_SEGMENT);
    return new PeakShape(
        x -> last.height((float) x),
        at -> Math.exp(trend.at(at)),
        Math.exp(Quantiles.median(logWidths)),
        Math.max(LEAST_SCATTER, Quantiles.ofAbsolute(trend.residuals(seconds, logWidths), 0.68)));
  }

  /** Adds the median residual around each knot; a mean would follow interference. */
  private static Curve corrected(PeakShape shape, List<FittedPeak> peaks) {
    int middle = (int) Math.round(PeakShape.REACH_WIDTHS / KNOT_WIDTHS);
    List<List<Double>> residuals = new ArrayList<>();
    for (int knot = 0; knot <= 2 * middle; knot++) {
      residuals.add(new ArrayList<>());
    }
    for (FittedPeak peak : peaks) {
      for (int p = 0; p < peak.sample.seconds().length && peak.height > 0; p++) {
        double x = (peak.sample.seconds()[p] - peak.apexSeconds) / peak.widthSeconds;
        if (Math.abs(x) < PeakShape.REACH_WIDTHS) {
          double profile = shape.height((float) x);
          double residual = peak.value(p, peak.height * profile) / peak.height - profile;
          residuals.get(middle + (int) Math.round(x / KNOT_WIDTHS)).add(residual);
        }
      }
    }
    double[] corrections = new double[residuals.size()];
    Arrays.setAll(corrections, knot -> shrunkMedian(residuals.get(knot)));
    return x -> {
      double place = Math.max(0, Math.min(2 * middle - 1e-9, middle + x / KNOT_WIDTHS));
      int knot = (int) place;
      double correction =
          corrections[knot] + (place - knot) * (corrections[knot + 1] - corrections[knot]);
      return Math.max(0, shape.height((float) x) + correction);
    };
  }

  private static double shrunkMedian(List<Double> values) {
    double median = Quantiles.median(values.stream().mapToDouble(v -> v).toArray());
    return values.isEmpty() ? 0 : median * values.size() / (values.size() + PRIOR_POINTS);
  }

  /** With its apex at 0, and a height and a width of 1. */
  private static Curve standardised(Curve profile) {
    double top = 0;
    for (double x = -0.5; x < 0.5; x += 0.01) {
      top = profile.at(x) > profile.at(top) ? x : top;
    }
    double apex = top;
    double height = profile.at(apex);
    double width = halfHeight(profile, apex, 0.005) - halfHeight(profile, apex, -0.005);
    return x -> profile.at(apex + x * width) / height;
  }

  private static double halfHeight(Curve profile, double apex, double step) {
    double x = apex;
    while (Math.abs(x) < PeakShape.REACH_WIDTHS && profile.at(x) > profile.at(apex) / 2) {
      x += step;
    }
    return x;
  }
}
