package org.swathe.simulator;

import java.util.SplittableRandom;

/** Rough rules for how a peptide is retained, charged and drifts. */
final class Behaviour {
  private static final String RESIDUES = "WFLIMVYCAPTEDGSQNRHK";

  /** What each residue adds to retention, from the most hydrophobic to the least. */
  private static final double[] RETENTION = {
    11, 10.5, 9.5, 8.5, 6, 5, 4.5, 0.5, 1.5, 2, 1, 1, 0.5, 0, 0, 0, -0.5, -1, -1.5, -2
  };

  private Behaviour() {}

  /** On the iRT scale: composition sets most of it and chance the rest. It levels off near 140. */
  static double irt(String sequence, SplittableRandom random) {
    double sum = 0;
    for (int i = 0; i < sequence.length(); i++) {
      sum += RETENTION[RESIDUES.indexOf(sequence.charAt(i))];
    }
    return -35 + 175 * Math.tanh(Math.abs(sum - 5 + 4 * random.nextGaussian()) / 70);
  }

  /** The commonest charge: one for the N-terminus and each basic residue, and more if long. */
  static int charge(String sequence) {
    long basic = sequence.chars().filter(c -> c == 'K' || c == 'R' || c == 'H').count();
    return (int) Math.max(2, Math.min(4, 1 + basic + (sequence.length() > 20 ? 1 : 0)));
  }

  /** The centre of a charge state's band in a timsTOF, in 1/K0. */
  static double typicalMobility(double mz, int charge) {
    return 0.53 + 0.00062 * mz - 0.05 * (charge - 2);
  }

  /** Heavier ions pass FAIMS at less negative voltages. */
  static double typicalFaimsVolts(double mz) {
    return -78 + 0.035 * mz;
  }
}
