package org.swathe.chem;

import java.util.Arrays;

/**
 * Isotope envelopes at unit resolution. Each peak is a share of the whole envelope, so the peaks
 * asked for sum to a little under 1.
 *
 * <p>An envelope is the product of its atoms' abundance polynomials. The logarithm of that product
 * is linear in the atom counts, and one recurrence takes it back, so nothing is convolved.
 */
public final class Isotopes {
  /** Terms of the logarithm that are kept; later ones are under 1e-9 an atom. */
  private static final int TERMS = 12;

  /** C, H, N, O and S: IUPAC's representative abundances, by neutrons added. */
  private static final double[][] ABUNDANCES = {
    {0.9893, 0.0107},
    {0.999885, 0.000115},
    {0.99636, 0.00364},
    {0.99757, 0.00038, 0.00205},
    {0.9499, 0.0075, 0.0425, 0, 0.0001}
  };

  private static final double[][] ELEMENT_LOGS =
      Arrays.stream(ABUNDANCES).map(Isotopes::logarithm).toArray(double[][]::new);

  /** The average residue of Senko et al. 1995, and its monoisotopic mass. */
  private static final double[] AVERAGINE = logOf(4.9384, 7.7583, 1.3577, 1.4773, 0.0417);

  private static final double AVERAGINE_MASS = 111.0543;
  private static final double[] WATER = logOf(0, 2, 0, 1, 0);

  /** Selenocysteine is counted as cysteine. */
  private static final String LETTERS = "GASPVTCULIJNDQKEMHFRYWO";

  private static final int[][] FORMULAS = {
    {2, 3, 1, 1, 0}, {3, 5, 1, 1, 0}, {3, 5, 1, 2, 0}, {5, 7, 1, 1, 0}, {5, 9, 1, 1, 0},
    {4, 7, 1, 2, 0}, {3, 5, 1, 1, 1}, {3, 5, 1, 1, 1}, {6, 11, 1, 1, 0}, {6, 11, 1, 1, 0},
    {6, 11, 1, 1, 0}, {4, 6, 2, 2, 0}, {4, 5, 1, 3, 0}, {5, 8, 2, 2, 0}, {6, 12, 2, 1, 0},
    {5, 7, 1, 3, 0}, {5, 9, 1, 1, 1}, {6, 7, 3, 1, 0}, {9, 9, 1, 1, 0}, {6, 12, 4, 1, 0},
    {9, 9, 1, 2, 0}, {11, 10, 2, 1, 0}, {12, 19, 3, 2, 0}
  };

  private static final double[][] RESIDUE_LOGS =
      Arrays.stream(FORMULAS)
          .map(f -> logOf(f[0], f[1], f[2], f[3], f[4]))
          .toArray(double[][]::new);

  private Isotopes() {}

  /** The first {@code into.length} peaks of an average peptide of this mass. Allocates nothing. */
  public static void envelope(double neutralMass, float[] into) {
    exponentiate(AVERAGINE, Math.max(0, neutralMass) / AVERAGINE_MASS, into);
  }

  /**
   * The first {@code into.length} peaks from the peptide's own atoms. Modifications and unknown
   * residues count as averagine of their mass, since a library does not give their formulas.
   */
  public static void envelope(Peptide peptide, float[] into) {
    double[] log = WATER.clone();
    for (int i = 0; i < peptide.length(); i++) {
      int residue = LETTERS.indexOf(peptide.sequence().charAt(i));
      add(residue < 0 ? AVERAGINE : RESIDUE_LOGS[residue], 1, log);
    }
    for (Peptide.Site site : peptide.sites()) {
      double delta = site.modification().massDelta();
      add(AVERAGINE, delta > 0 ? delta / AVERAGINE_MASS : 0, log);
    }
    exponentiate(log, 1, into);
  }

  /** How many atoms of C, H, N, O or S a residue has; 0 for an unknown residue. */
  static int atoms(char residue, char element) {
    int index = LETTERS.indexOf(residue);
    return index < 0 ? 0 : FORMULAS[index]["CHNOS".indexOf(element)];
  }

  /** The series of exp(scale · log), by k·p[k] = Σ j·log[j]·p[k − j]. */
  private static void exponentiate(double[] log, double scale, float[] into) {
    for (int k = 0; k < into.length; k++) {
      double sum = 0;
      for (int j = Math.min(k, TERMS - 1); j > 0; j--) {
        sum += j * log[j] * into[k - j];
      }
      into[k] = (float) (k == 0 ? Math.exp(scale * log[0]) : Math.max(0, scale * sum / k));
    }
  }

  /** The same recurrence, solved for the logarithm. */
  private static double[] logarithm(double[] abundances) {
    double[] p = Arrays.copyOf(abundances, TERMS);
    double[] log = new double[TERMS];
    log[0] = Math.log(p[0]);
    for (int k = 1; k < TERMS; k++) {
      double rest = k * p[k];
      for (int j = 1; j < k; j++) {
        rest -= j * log[j] * p[k - j];
      }
      log[k] = rest / (k * p[0]);
    }
    return log;
  }

  private static double[] logOf(double... atomCounts) {
    double[] log = new double[TERMS];
    for (int element = 0; element < atomCounts.length; element++) {
      add(ELEMENT_LOGS[element], atomCounts[element], log);
    }
    return log;
  }

  private static void add(double[] log, double times, double[] sum) {
    for (int k = 0; k < TERMS; k++) {
      sum[k] += times * log[k];
    }
  }
}
