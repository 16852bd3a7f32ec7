package org.swathe.engine.calibrate;

import java.util.Arrays;
import java.util.List;
import org.swathe.chem.Peptide;

/**
 * A ridge regression of the library time's error on the sequence and on that time itself. It finds
 * what another column or gradient does to each amino acid, and pulls a noisy time towards the one
 * that the composition suggests.
 */
final class SequenceResidual {
  private static final int LETTERS = 26;

  /** Each letter's count, share, and presence at the N-terminus; then the terms below. */
  private static final int SIZE = 3 * LETTERS + 7;

  private static final double RIDGE = 5;

  /** One anchor: its library time as a standard score, and how far that was off. */
  record Example(Peptide peptide, double scaledIrt, double error) {}

  private final double[] weights;

  SequenceResidual(List<Example> examples) {
    double[][] normal = new double[SIZE][SIZE + 1];
    double[] x = new double[SIZE + 1];
    for (Example example : examples) {
      describe(example.peptide(), example.scaledIrt(), x);
      x[SIZE] = example.error();
      for (int i = 0; i < SIZE; i++) {
        addMultiple(x, x[i], normal[i]);
      }
    }
    // The matrix is positive definite, so Gauss-Jordan elimination needs no pivoting.
    for (int i = 0; i < SIZE; i++) {
      normal[i][i] += RIDGE;
    }
    for (int i = 0; i < SIZE; i++) {
      for (int row = 0; row < SIZE; row++) {
        addMultiple(normal[i], row == i ? 0 : -normal[row][i] / normal[i][i], normal[row]);
      }
    }
    weights = new double[SIZE];
    Arrays.setAll(weights, i -> normal[i][SIZE] / normal[i][i]);
  }

  /** The expected error; {@code scratch} comes from {@link #scratch}. */
  double predict(Peptide peptide, double scaledIrt, double[] scratch) {
    describe(peptide, scaledIrt, scratch);
    double sum = 0;
    for (int i = 0; i < SIZE; i++) {
      sum += weights[i] * scratch[i];
    }
    return sum;
  }

  static double[] scratch() {
    return new double[SIZE];
  }

  private static void describe(Peptide peptide, double scaledIrt, double[] x) {
    Arrays.fill(x, 0);
    String sequence = peptide.sequence();
    double share = 12.0 / sequence.length();
    for (int i = 0; i < sequence.length(); i++) {
      int letter = Math.floorMod(sequence.charAt(i) - 'A', LETTERS);
      x[letter]++;
      x[LETTERS + letter] += share;
      x[2 * LETTERS + letter] += i == 0 ? 1 : 0;
    }
    int at = 3 * LETTERS;
    for (int s = 0; s < peptide.sites().size(); s++) {
      double mass = peptide.sites().get(s).modification().massDelta();
      // Three classes by mass tell oxidation, alkylation and phosphorylation apart.
      x[at + (mass < 30 ? 0 : mass < 70 ? 1 : 2)]++;
    }
    double bounded = Math.max(-3, Math.min(3, scaledIrt));
    x[at + 3] = 10;
    x[at + 4] = 10 * bounded;
    x[at + 5] = 3 * bounded * bounded;
    x[at + 6] = bounded * bounded * bounded;
  }

  private static void addMultiple(double[] values, double factor, double[] sums) {
    if (factor != 0) {
      for (int i = 0; i < sums.length; i++) {
        sums[i] += factor * values[i];
      }
    }
  }
}
