package org.swathe.engine.score;

import java.util.Arrays;
import org.swathe.chem.IonType;
import org.swathe.chem.Masses;
import org.swathe.chem.Peptide;

/** A peptide's b and y ions, reused from one peptide to the next. */
final class Ladder {
  private double[] residues = new double[64];
  private double[] prefix = new double[65];
  private double[] suffix = new double[65];
  private int length;

  void load(Peptide peptide) {
    length = peptide.length();
    if (length > residues.length) {
      residues = Arrays.copyOf(residues, length);
      prefix = Arrays.copyOf(prefix, length + 1);
      suffix = Arrays.copyOf(suffix, length + 1);
    }
    peptide.residueMasses(residues);
    for (int n = 1; n <= length; n++) {
      prefix[n] = prefix[n - 1] + residues[n - 1];
      suffix[n] = suffix[n - 1] + residues[length - n];
    }
  }

  int length() {
    return length;
  }

  /** NaN if the ion holds a residue of unknown mass. */
  double mz(IonType type, int number, int charge) {
    double residueMass = type.holdsNTerminus() ? prefix[number] : suffix[number];
    return Masses.mz(residueMass + type.massOffset(), charge);
  }
}
