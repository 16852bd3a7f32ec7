package org.swathe.simulator;

import java.util.SplittableRandom;

/**
 * Independent streams of random numbers. Each is found from a seed and a subject, so that any part
 * of an experiment can be made alone, in any order and on any thread.
 */
enum Draws {
  PROTEIN,
  PEPTIDE,
  FRAGMENTS,
  LIBRARY,
  DESIGN,
  RUN,
  ELUTION,
  SPRAY,
  SCAN;

  /** Above this mean a normal distribution is within a few percent of the Poisson. */
  private static final double NORMAL_FROM = 20;

  SplittableRandom of(long seed, long subject) {
    return new SplittableRandom(mix(mix(mix(seed) + name().hashCode()) + subject));
  }

  /** A subject for what belongs to a sequence, whatever its charge or label. */
  static long subject(String sequence) {
    long hash = 0;
    for (int i = 0; i < sequence.length(); i++) {
      hash = mix(hash + sequence.charAt(i));
    }
    return hash;
  }

  /** A factor with median 1. */
  static double logNormal(SplittableRandom random, double sigma) {
    return Math.exp(sigma * random.nextGaussian());
  }

  static double poisson(SplittableRandom random, double mean) {
    if (mean > NORMAL_FROM) {
      return Math.max(0, Math.rint(mean + Math.sqrt(mean) * random.nextGaussian()));
    }
    double term = Math.exp(-mean);
    int count = 0;
    for (double rest = random.nextDouble() - term; rest > 0 && term > 0; rest -= term) {
      term *= mean / ++count;
    }
    return count;
  }

  /** The finaliser of SplitMix64. */
  private static long mix(long value) {
    long z = value + 0x9e3779b97f4a7c15L;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
