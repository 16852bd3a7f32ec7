package org.swathe.engine.score;

import static org.swathe.engine.score.Approximate.max;
import static org.swathe.engine.score.Approximate.min;

import org.swathe.chem.FragmentLadder;
import org.swathe.chem.IonType;

/**
 * A candidate's evidence along its backbone. Bond {@code i} has {@code i} residues before it.
 *
 * @param b by bond, the evidence of the ions that hold the residues before it
 * @param y by bond, of those that hold the residues after it
 */
record BondEvidence(float[] b, float[] y) {
  static final BondEvidence NONE = new BondEvidence(new float[0], new float[0]);

  /** Ions whose masses differ by less than this are not told apart by their evidence. */
  static final double SAME_MASS = 0.01;

  static BondEvidence of(LadderIons ladder, int length) {
    BondEvidence bonds = new BondEvidence(new float[length + 1], new float[length + 1]);
    for (int i = 0; i < ladder.count; i++) {
      LadderIon ion = ladder.ions.get(i);
      (ion.series.type.holdsNTerminus() ? bonds.b : bonds.y)[ion.series.bond(ion.number, length)] +=
          ion.evidence;
    }
    return bonds;
  }

  /** Runs of neighbouring ions and complementary pairs, which chance seldom gives. */
  void score(Candidate into) {
    for (int i = 1; i < b.length - 1; i++) {
      into.add(Subscore.SERIES_LADDER, max(0, min(y[i], y[i + 1])) + max(0, min(b[i], b[i + 1])));
      into.add(Subscore.SERIES_PAIRS, max(0, min(y[i], b[i])));
    }
    into.set(Subscore.HOMOLOGUE_RESIDUE, weakestResidue());
  }

  /** A homologue with one other residue lacks every ion that holds it: the least sum of those. */
  private float weakestResidue() {
    float holding = 0;
    for (float evidence : b) {
      holding += evidence;
    }
    float weakest = holding;
    for (int i = 1; i < b.length - 1; i++) {
      holding += y[i] - b[i];
      weakest = min(weakest, holding);
    }
    return weakest;
  }

  /** The evidence of the ions that another peptide does not have. */
  float apartFrom(FragmentLadder own, FragmentLadder other) {
    float sum = 0;
    for (int i = 1; i < own.length(); i++) {
      sum += has(other, IonType.B, own.mz(IonType.B, i, 1)) ? 0 : b[i];
      sum += has(other, IonType.Y, own.mz(IonType.Y, own.length() - i, 1)) ? 0 : y[i];
    }
    return sum;
  }

  private static boolean has(FragmentLadder ladder, IonType type, double mz) {
    for (int n = 1; n < ladder.length(); n++) {
      if (Math.abs(ladder.mz(type, n, 1) - mz) < SAME_MASS) {
        return true;
      }
    }
    return false;
  }
}
