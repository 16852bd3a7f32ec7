package org.swathe.experiment.confidence;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.swathe.engine.result.Identification;
import org.swathe.engine.result.RunResult;

/**
 * How strongly each assay was seen, at best, in the runs added. Scores are comparable only within a
 * run, so the scale is the error probability's negative logarithm, and the score breaks ties.
 *
 * <p>A near miss is the same molecule in every run, so the run that hides it best must not decide:
 * its probability is the mean over the runs, and no assay is stronger than that allows.
 */
public final class Evidence {
  /** The q-value up to which an identification is quantified, counted and put in the matrices. */
  public static final double CONFIDENT_Q = 0.01;

  static final float NONE = Float.NEGATIVE_INFINITY;

  /** Error probabilities below this are extrapolated; among them only the score says anything. */
  private static final double SMALLEST_PEP = 1e-6;

  private static final double TIE_BREAK = 1e-3;

  private final float[] strength;
  private final double[] lowestQ;
  private final float[] nearMisses;

  /** The expected number of peaks that are no chance matches; the near misses are among them. */
  private final float[] realPeaks;

  public Evidence(int assays) {
    strength = new float[assays];
    lowestQ = new double[assays];
    nearMisses = new float[assays];
    realPeaks = new float[assays];
    Arrays.fill(strength, NONE);
    Arrays.fill(lowestQ, 1);
  }

  /** The evidence of one run. */
  public static Evidence of(int assays, RunResult run) {
    Evidence evidence = new Evidence(assays);
    evidence.add(run);
    return evidence;
  }

  /** The common scale. */
  public static float strength(double pep, double score) {
    return (float) (TIE_BREAK * score - Math.log(Math.max(pep, SMALLEST_PEP)));
  }

  public void add(RunResult run) {
    for (Identification found : run.identifications()) {
      add(found, found.pep(), found.peak().nearMissPep());
    }
  }

  /** Counts one peak with these error probabilities, of which the first includes the second. */
  public void add(Identification found, double pep, double nearMissPep) {
    add(found.assay(), strength(pep, found.score()), found.qValue());
    nearMisses[found.assay()] += (float) nearMissPep;
    realPeaks[found.assay()] += (float) (1 - pep + nearMissPep);
  }

  /** Counts one peak. */
  public void add(int assay, float peakStrength, double qValue) {
    if (peakStrength > strength[assay]) {
      strength[assay] = peakStrength;
    }
    lowestQ[assay] = Math.min(lowestQ[assay], qValue);
  }

  /**
   * A copy in which each assay's odds of a near miss are multiplied, and it is then handicapped.
   */
  public Evidence adjusted(IntToDoubleFunction oddsFactor, float[] handicaps) {
    Evidence weaker = new Evidence(strength.length);
    for (int assay = 0; assay < strength.length; assay++) {
      if (nearMisses[assay] > 0) {
        weaker.nearMisses[assay] = (float) (nearMisses[assay] * oddsFactor.applyAsDouble(assay));
        weaker.realPeaks[assay] = realPeaks[assay] - nearMisses[assay] + weaker.nearMisses[assay];
      }
      weaker.strength[assay] = strength[assay];
      weaker.strength[assay] = weaker.strength(assay) - handicaps[assay];
      weaker.lowestQ[assay] = lowestQ[assay];
    }
    return weaker;
  }

  public boolean has(int assay) {
    return strength[assay] > NONE;
  }

  public float strength(int assay) {
    return nearMisses[assay] > 0
        ? Math.min(strength[assay], (float) -Math.log(nearMissPep(assay)))
        : strength[assay];
  }

  /** Whether this is the assay's strongest peak. */
  public boolean isBest(Identification found) {
    return strength(found.pep(), found.score()) == strength[found.assay()];
  }

  /** The probability that what the assay's peaks show is a near miss. */
  public double nearMissPep(int assay) {
    return nearMisses[assay] > 0
        ? nearMisses[assay] / (double) Math.max(nearMisses[assay], realPeaks[assay])
        : 0;
  }

  /** The lowest q-value that any one run gave it. */
  public double lowestQ(int assay) {
    return lowestQ[assay];
  }

  /** The assays that were seen, the strongest first; among equals, the later in the library. */
  public int[] ranking() {
    long[] keys = new long[strength.length];
    int count = 0;
    for (int assay = 0; assay < strength.length; assay++) {
      if (has(assay)) {
        int bits = Float.floatToIntBits(strength(assay));
        keys[count++] = (long) (bits ^ (bits >> 31 & Integer.MAX_VALUE)) << 32 | assay;
      }
    }
    Arrays.sort(keys, 0, count);
    int[] ranking = new int[count];
    for (int rank = 0; rank < count; rank++) {
      ranking[rank] = (int) keys[count - 1 - rank];
    }
    return ranking;
  }
}
