package org.swathe.umpire.reextract;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.swathe.rtnorm.Curve;
import org.swathe.rtnorm.Isotonic;
import org.swathe.rtnorm.Quantiles;

/**
 * The probability that a match is correct, by semi-parametric mixture modelling (Robin et al.
 * 2007). The decoys give the density of false scores, and expectation maximisation finds a kernel
 * estimate of the true ones. Scores are binned, so the cost does not grow with their number.
 */
final class MixtureModel {
  private static final int BINS = 512;

  // The paper's stopping rule.
  private static final int MAX_ROUNDS = 50;
  private static final double CONVERGED = 1e-5;

  private final double lowest;
  private final double binWidth;

  private MixtureModel(double[] targets, double[] decoys) {
    var range =
        DoubleStream.concat(Arrays.stream(targets), Arrays.stream(decoys)).summaryStatistics();
    lowest = range.getMin();
    binWidth = Math.max(1e-9, (range.getMax() - lowest) / (BINS - 1));
  }

  /**
   * The probability by score, which never falls as the score rises. The prior is the count of
   * decoys. The paper's, from the targets below the decoys' mean, takes weak true matches for false
   * ones, and most of a library built from the runs is true.
   */
  static Curve fit(double[] targets, double[] decoys, double decoysPerTarget) {
    double piZero = Math.min(1, (decoys.length + 1) / decoysPerTarget / targets.length);
    if (targets.length == 0 || decoys.length == 0) {
      return score -> 1 - piZero;
    }
    MixtureModel model = new MixtureModel(targets, decoys);
    double[] probability = model.deconvolve(targets, decoys, piZero);
    return score -> probability[model.bin(score)];
  }

  private double[] deconvolve(double[] targets, double[] decoys, double piZero) {
    double[] counts = histogram(targets);
    // One width for both densities, or the wider would win in the other's tail. It is the decoys':
    // Silverman's rule assumes one mode, and the targets have two.
    double[] kernel = kernel(silverman(decoys));
    double[] falseDensity = density(histogram(decoys), kernel);
    double[] probability = new double[BINS];
    Arrays.fill(probability, 1);
    double[] trueDensity = new double[BINS];
    double previous = Double.NaN;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      trueDensity = density(MathArrays.ebeMultiply(counts, probability), kernel);
      double likelihood = 0;
      for (int bin = 0; bin < BINS; bin++) {
        double mixed = piZero * falseDensity[bin] + (1 - piZero) * trueDensity[bin];
        likelihood += counts[bin] > 0 && mixed > 0 ? counts[bin] * Math.log(mixed) : 0;
      }
      probability = posterior(falseDensity, trueDensity, piZero);
      if (Math.abs(likelihood - previous) < CONVERGED * Math.abs(likelihood)) {
        break;
      }
      previous = likelihood;
    }
    double trueShare =
        Arrays.stream(MathArrays.ebeMultiply(counts, probability)).sum() / targets.length;
    // Lone decoys leave dips.
    return Isotonic.rising(
        posterior(falseDensity, trueDensity, 1 - trueShare),
        Arrays.stream(counts).map(count -> count + 1e-9).toArray());
  }

  private static double[] posterior(double[] falseDensity, double[] trueDensity, double piZero) {
    double[] probability = new double[BINS];
    for (int bin = 0; bin < BINS; bin++) {
      double correct = (1 - piZero) * trueDensity[bin];
      probability[bin] = correct > 0 ? correct / (correct + piZero * falseDensity[bin]) : 0;
    }
    return probability;
  }

  private static double silverman(double[] scores) {
    double variance = StatUtils.populationVariance(scores);
    double quartileSigma = (Quantiles.of(scores, 0.75) - Quantiles.of(scores, 0.25)) / 1.34;
    return 0.9 * Math.min(Math.sqrt(variance), quartileSigma) * Math.pow(scores.length, -0.2);
  }

  /** One half of a Gaussian, by distance in bins. */
  private double[] kernel(double bandwidth) {
    double sigma = Math.max(1, bandwidth / binWidth);
    double[] kernel = new double[BINS];
    Arrays.setAll(kernel, bins -> Math.exp(-0.5 * Math.pow(bins / sigma, 2)));
    return kernel;
  }

  private static double[] density(double[] weights, double[] kernel) {
    double[] density = new double[BINS];
    for (int from = 0; from < BINS; from++) {
      for (int to = 0; to < BINS && weights[from] > 0; to++) {
        density[to] += weights[from] * kernel[Math.abs(to - from)];
      }
    }
    double total = Arrays.stream(density).sum();
    return total > 0 ? Arrays.stream(density).map(d -> d / total).toArray() : density;
  }

  private double[] histogram(double[] scores) {
    double[] counts = new double[BINS];
    for (double score : scores) {
      counts[bin(score)]++;
    }
    return counts;
  }

  private int bin(double score) {
    return (int) Math.max(0, Math.min(BINS - 1, Math.round((score - lowest) / binWidth)));
  }
}
