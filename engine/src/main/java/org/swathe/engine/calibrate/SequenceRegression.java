package org.swathe.engine.calibrate;

import java.util.Arrays;
import java.util.List;
import org.swathe.chem.Peptide;
import org.swathe.rtnorm.NormalEquations;
import org.swathe.rtnorm.Quantiles;

/**
 * Retention from sequence: a ridge regression on a peptide's composition and on a prior guess, such
 * as its library RT or its hydrophobicity. It finds what this column and gradient do to each amino
 * acid. A peptide is predicted by a regression that saw none of its family.
 */
public final class SequenceRegression {
  private static final int FOLDS = 5;
  private static final int LETTERS = 26;

  /** Each letter's count, share, and presence at the N-terminus; then the terms of the whole. */
  private static final int TERMS = 3 * LETTERS + 10;

  private static final double RIDGE = 5;

  /** A peptide with its prior guess, on any scale, and the value to learn. */
  public record Example(Peptide peptide, int family, double prior, double value) {}

  private final double priorCentre;
  private final double priorScale;
  private final double[][] weights = new double[FOLDS][];

  /** Needs one example or more. */
  public SequenceRegression(List<Example> examples) {
    double[] priors = examples.stream().mapToDouble(Example::prior).toArray();
    priorCentre = Quantiles.median(priors);
    priorScale = Math.max(1e-9, Quantiles.of(priors, 0.9) - Quantiles.of(priors, 0.1)) / 2.56;
    NormalEquations[] byFold = new NormalEquations[FOLDS];
    Arrays.setAll(byFold, fold -> new NormalEquations(TERMS));
    for (Example example : examples) {
      byFold[Math.floorMod(example.family(), FOLDS)].add(
          describe(example.peptide(), example.prior()), example.value(), 1);
    }
    Arrays.setAll(weights, fold -> solveWithout(fold, byFold));
  }

  /** The expected value; NaN if the prior is. */
  public double predict(Peptide peptide, int family, double prior) {
    double[] terms = describe(peptide, prior);
    double[] heldOut = weights[Math.floorMod(family, FOLDS)];
    double sum = 0;
    for (int i = 0; i < TERMS; i++) {
      sum += heldOut[i] * terms[i];
    }
    return sum;
  }

  /** Terms that the ridge should hardly shrink are scaled up. */
  private double[] describe(Peptide peptide, double prior) {
    double[] x = new double[TERMS];
    String sequence = peptide.sequence();
    int length = sequence.length();
    for (int i = 0; i < length; i++) {
      int letter = Math.floorMod(sequence.charAt(i) - 'A', LETTERS);
      x[letter]++;
      x[LETTERS + letter] += 12.0 / length;
      // The free amine shields the first residues, so they count differently.
      x[2 * LETTERS + letter] += i == 0 ? 1 : i == 1 ? 0.5 : 0;
    }
    int at = 3 * LETTERS;
    for (Peptide.Site site : peptide.sites()) {
      double mass = site.modification().massDelta();
      // Three classes by mass tell oxidation, alkylation and phosphorylation apart.
      x[at + (mass < 30 ? 0 : mass < 70 ? 1 : 2)]++;
    }
    double z = Math.max(-3, Math.min(3, (prior - priorCentre) / priorScale));
    x[at + 3] = 10;
    x[at + 4] = 10 * z;
    x[at + 5] = 3 * z * z;
    x[at + 6] = z * z * z;
    x[at + 7] = z * length / 5;
    x[at + 8] = 10 * Math.log(length / 12.0);
    x[at + 9] = length * length / 50.0;
    return x;
  }

  private static double[] solveWithout(int heldOut, NormalEquations[] byFold) {
    NormalEquations rest = new NormalEquations(TERMS);
    for (int fold = 0; fold < FOLDS; fold++) {
      if (fold != heldOut) {
        rest.addAll(byFold[fold]);
      }
    }
    return rest.solve(RIDGE);
  }
}
