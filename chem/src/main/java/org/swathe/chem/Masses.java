package org.swathe.chem;

import java.util.Arrays;

/** Monoisotopic masses in daltons. */
public final class Masses {
  public static final double PROTON = 1.00727646688;
  public static final double WATER = 18.0105646837;
  public static final double AMMONIA = 17.0265491015;
  public static final double CARBON_MONOXIDE = 27.9949146196;

  /** The step between isotope peaks: carbon-13 less carbon-12. */
  public static final double ISOTOPE_STEP = 1.0033548378;

  private static final double[] RESIDUES = new double[128];

  static {
    String letters = "GASPVTCLIJNDQKEMHFURYWO";
    double[] masses = {
      57.02146372, 71.03711379, 87.03202841, 97.05276385, 99.06841391, 101.04767847,
      103.00918448, 113.08406398, 113.08406398, 113.08406398, 114.04292744, 115.02694303,
      128.05857751, 128.09496302, 129.04259309, 131.04048491, 137.05891186, 147.06841391,
      150.95363559, 156.10111103, 163.06332853, 186.07931295, 237.14772686
    };
    Arrays.fill(RESIDUES, Double.NaN);
    for (int i = 0; i < masses.length; i++) {
      RESIDUES[letters.charAt(i)] = masses[i];
    }
  }

  private Masses() {}

  /** The mass of an amino acid within a chain; NaN for a letter with no single mass, such as X. */
  public static double residue(char letter) {
    return letter < RESIDUES.length ? RESIDUES[letter] : Double.NaN;
  }

  /** The m/z of a neutral mass that carries {@code charge} protons. */
  public static double mz(double neutralMass, int charge) {
    return neutralMass / charge + PROTON;
  }

  /** The inverse of {@link #mz}. */
  public static double neutral(double mz, int charge) {
    return (mz - PROTON) * charge;
  }
}
