package org.swathe.engine.score;

import org.swathe.chem.IonType;
import org.swathe.chem.Peptide;

/**
 * What an ion's intensity is regressed on: its series and place, the residues at its bond, and
 * which side holds the basic residues that draw the protons. One thread reuses it.
 */
final class IntensityTerms {
  private static final int LETTERS = 26;
  private static final int PER_SERIES = 12;

  /** The place of the library's own log share among the terms. */
  static final int LIBRARY_SHARE = 0;

  static final int COUNT = 1 + IonSeries.ALL.length * PER_SERIES + 3 * LETTERS;

  /** The terms of the ion last described that are not zero. */
  final int[] places = new int[PER_SERIES + 3];

  final float[] values = new float[places.length];

  private String sequence = "";
  private int charge;
  private int[] basicBefore = new int[1];

  /** Weights that take the library at its word. */
  static float[] ofListed() {
    float[] weights = new float[COUNT];
    weights[LIBRARY_SHARE] = 1;
    return weights;
  }

  /** Weights that expect an ion below the weakest listed one, a singly charged y ion least so. */
  @SuppressWarnings("EnumOrdinal") // Never stored.
  static float[] ofUnlisted() {
    float[] weights = ofListed();
    for (IonSeries series : IonSeries.ALL) {
      weights[1 + series.ordinal() * PER_SERIES] =
          (series.type == IonType.Y ? -0.5f : -1.5f) - 1.5f * (series.charge - 1);
    }
    return weights;
  }

  void load(Peptide peptide, int precursorCharge) {
    sequence = peptide.sequence();
    charge = precursorCharge;
    if (basicBefore.length <= sequence.length()) {
      basicBefore = new int[2 * sequence.length()];
    }
    for (int i = 0; i < sequence.length(); i++) {
      char residue = sequence.charAt(i);
      basicBefore[i + 1] =
          basicBefore[i] + (residue == 'K' || residue == 'R' || residue == 'H' ? 1 : 0);
    }
  }

  /** The share is the library's for this ion or, if it is not listed, for the weakest that is. */
  @SuppressWarnings("EnumOrdinal") // Never stored.
  void describe(IonSeries series, int number, float logShare) {
    int length = sequence.length();
    int bond = series.bond(number, length);
    int basic =
        series.type.holdsNTerminus() ? basicBefore[bond] : basicBefore[length] - basicBefore[bond];
    float place = (float) number / length - 0.5f;
    values[0] = 1;
    values[1] = 2 * place;
    values[2] = 4 * place * place;
    values[3] = number == 2 ? 1 : 0;
    values[4] = number == length - 1 ? 1 : 0;
    values[5] = number == length - 2 ? 1 : 0;
    values[6] = charge > 2 ? 1 : 0;
    values[7] = charge > 2 ? 2 * place : 0;
    values[8] = Math.min(2, basic);
    values[9] = Math.min(2, basicBefore[length] - basic);
    values[10] = 4f / (number + 2);
    values[11] = number / 10f;
    for (int i = 0; i < PER_SERIES; i++) {
      places[i] = 1 + series.ordinal() * PER_SERIES + i;
    }
    int letters = COUNT - 3 * LETTERS;
    places[PER_SERIES] = letters + letter(bond - 1);
    places[PER_SERIES + 1] =
        letters + (series.type.holdsNTerminus() ? 1 : 2) * LETTERS + letter(bond);
    values[PER_SERIES] = 1;
    values[PER_SERIES + 1] = 1;
    places[PER_SERIES + 2] = LIBRARY_SHARE;
    values[PER_SERIES + 2] = logShare;
  }

  float dot(float[] weights) {
    float sum = 0;
    for (int i = 0; i < places.length; i++) {
      sum += weights[places[i]] * values[i];
    }
    return sum;
  }

  private int letter(int position) {
    return Math.floorMod(sequence.charAt(position) - 'A', LETTERS);
  }
}
