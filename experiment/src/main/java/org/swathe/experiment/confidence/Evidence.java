package org.swathe.experiment.confidence;

import java.util.Arrays;
import org.swathe.engine.result.Identification;
import org.swathe.engine.result.RunResult;

/**
 * How strongly each assay was seen, at best, in the runs added. Scores are comparable only within a
 * run, so the scale is the error probability's negative logarithm, and the score breaks ties.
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

  public Evidence(int assays) {
    strength = new float[assays];
    lowestQ = new double[assays];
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
      add(found.assay(), strength(found.pep(), found.score()), found.qValue());
    }
  }

  /** Counts one peak. */
  public void add(int assay, float peakStrength, double qValue) {
    if (peakStrength > strength[assay]) {
      strength[assay] = peakStrength;
    }
    lowestQ[assay] = Math.min(lowestQ[assay], qValue);
  }

  /** A copy in which each assay is weaker by its handicap. */
  public Evidence less(float[] handicaps) {
    Evidence weaker = new Evidence(strength.length);
    for (int assay = 0; assay < strength.length; assay++) {
      weaker.add(assay, strength[assay] - handicaps[assay], lowestQ[assay]);
    }
    return weaker;
  }

  public boolean has(int assay) {
    return strength[assay] > NONE;
  }

  public float strength(int assay) {
    return strength[assay];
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
        int bits = Float.floatToIntBits(strength[assay]);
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
