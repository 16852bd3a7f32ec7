package org.swathe.engine.chromatogram;

import java.util.Arrays;
import java.util.List;

/**
 * The log likelihood ratio of a peak in the expected relative intensities against noise and
 * interference, for one peak width.
 *
 * <p>Each trace gives a fitted height z, in standard deviations of its own noise. A height is
 * uncertain by that noise and by a share c of itself, so its level u = asinh(cz) / c has a variance
 * of 1 at any strength. Without the peptide a level is standard normal or, as often as the trace is
 * crowded, interference with an exponential tail. With it the same is added to the level that the
 * library expects, unless the library is wrong. So a tall peak in one trace proves nothing, and one
 * interfered transition costs little.
 */
final class PatternEvidence {
  /** Libraries miss a fragment's share by about this much. */
  private static final double RELATIVE_SD = 0.4;

  /** The chance that an intensity is far from the library's, where it is given and where not. */
  private static final double LIBRARY_WRONG = 0.1;

  private static final double UNKNOWN_WRONG = 0.8;

  /** The mean level of an interference, which is about four times the noise. */
  private static final double INTERFERENCE_LEVEL = 3;

  /** Noise alone seldom reaches this many standard deviations. */
  private static final double CLEAR = 2.5;

  /** Even a clean trace can meet an interference. */
  private static final double LEAST_CROWDING = 0.03;

  /** The share of a normal distribution that lies a standard deviation or more below its mean. */
  private static final double LOWER_SD_QUANTILE = 0.16;

  private static final int AMOUNTS = 8;

  // The trials of all amounts at all maxima are most of a search's work.
  private static final Tabulated LEVEL_OF_LOG = new Tabulated(-6, 24, x -> levelOf(Math.exp(x)));
  private static final Tabulated DECAY = new Tabulated(0, 40, x -> Math.exp(-x));

  private final List<NetTrace> traces;
  private final float[][] heights;
  private final double[] noise;
  private final double[] crowding;
  private final double[] shares;
  private final double[] tallest;

  /** The logarithm of each trace's signal to noise for one unit of peptide. */
  private final double[] logResponse;

  PatternEvidence(List<NetTrace> traces, Bell bell) {
    this.traces = traces;
    int count = traces.size();
    heights = new float[count][];
    noise = new double[count];
    crowding = new double[count];
    shares = new double[count];
    tallest = new double[count];
    logResponse = new double[count];
    double weakestKnown =
        traces.stream().mapToDouble(NetTrace::expected).filter(e -> e > 0).min().orElse(1);
    for (int i = 0; i < count; i++) {
      NetTrace trace = traces.get(i);
      heights[i] = bell.heights(trace.intensity());
      shares[i] = trace.expected() > 0 ? trace.expected() : weakestKnown;
      measureNoise(
          i, trace.pointNoise() * bell.heightNoise(), (int) Math.max(1, bell.widthPoints() / 2));
      logResponse[i] = Math.log(shares[i] / noise[i]);
    }
  }

  /** Peaks only add to a trace, so its lower half shows the noise, slow ripples included. */
  private void measureNoise(int i, double white, int stride) {
    float[] sorted = new float[(heights[i].length + stride - 1) / stride];
    for (int t = 0; t < sorted.length; t++) {
      sorted[t] = heights[i][t * stride];
    }
    Arrays.sort(sorted);
    int length = sorted.length;
    noise[i] = Math.max(white, sorted[length / 2] - sorted[(int) (LOWER_SD_QUANTILE * length)]);
    tallest[i] = Math.max(noise[i], sorted[length - 1]);
    int clear = 0;
    while (clear < length && sorted[length - 1 - clear] > CLEAR * noise[i]) {
      clear++;
    }
    crowding[i] = LEAST_CROWDING + 0.5 * clear / length;
  }

  /** The expected relative intensity; where it is unknown, the lowest that is known. */
  double share(int trace) {
    return shares[trace];
  }

  double shareOfTallest(int trace, int point) {
    return Math.max(0, Math.min(1, heights[trace][point] / tallest[trace]));
  }

  float height(int trace, int point) {
    return heights[trace][point];
  }

  double level(int trace, int point) {
    return levelOf(heights[trace][point] / noise[trace]);
  }

  boolean isClear(int trace, int point) {
    return heights[trace][point] > CLEAR * noise[trace];
  }

  /** A cheap sum to which no trace adds more than 1. Its maxima are worth a closer look. */
  double agreement(int point) {
    double sum = 0;
    for (int i = 0; i < heights.length; i++) {
      double height = Math.max(0, heights[i][point]);
      sum += height / (height + 2 * CLEAR * noise[i]);
    }
    return sum;
  }

  /** Each trace's part of the evidence, at the amount of peptide that explains them best. */
  double[] at(int point) {
    int count = heights.length;
    double[] levels = new double[count];
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int i = 0; i < count; i++) {
      levels[i] = Math.max(-CLEAR, level(i, point));
      double amount = Math.max(noise[i], heights[i][point]) / shares[i];
      least = Math.min(least, amount);
      most = Math.max(most, amount);
    }
    double first = Math.log(least);
    double step = (Math.log(most) - first) / (AMOUNTS - 1);
    double bestLogAmount = first;
    double best = -1;
    for (int trial = 0; trial < AMOUNTS; trial++) {
      double logAmount = first + trial * step;
      double likelihood = 1;
      for (int i = 0; i < count; i++) {
        likelihood *= withPeptide(i, levels[i], logAmount);
      }
      if (likelihood > best) {
        best = likelihood;
        bestLogAmount = logAmount;
      }
    }
    double[] parts = new double[count];
    for (int i = 0; i < count; i++) {
      parts[i] = Math.log(withPeptide(i, levels[i], bestLogAmount) / background(i, levels[i]));
    }
    return parts;
  }

  private double withPeptide(int i, double level, double logAmount) {
    double expected = LEVEL_OF_LOG.at(logAmount + logResponse[i]);
    double wrong = traces.get(i).expected() > 0 ? LIBRARY_WRONG : UNKNOWN_WRONG;
    // A wrong intensity lies anywhere from nothing to well above the expected one.
    double range = expected + INTERFERENCE_LEVEL;
    double anywhere =
        level < 0 ? background(i, level) / range : DECAY.at(level - range) / (range + 1);
    return (1 - wrong) * background(i, level - expected) + wrong * anywhere;
  }

  private double background(int i, double level) {
    double normal = DECAY.at(level * level / 2) / Math.sqrt(2 * Math.PI);
    double tail = level > 0 ? DECAY.at(level / INTERFERENCE_LEVEL) / INTERFERENCE_LEVEL : 0;
    return (1 - crowding[i]) * normal + crowding[i] * tail;
  }

  private static double levelOf(double signalToNoise) {
    double x = RELATIVE_SD * Math.abs(signalToNoise);
    return Math.copySign(Math.log(x + Math.sqrt(x * x + 1)) / RELATIVE_SD, signalToNoise);
  }
}
