package org.swathe.chem;

/**
 * The m/z of every backbone ion of one peptide. One thread reuses it from peptide to peptide, and
 * it then allocates nothing.
 */
public final class FragmentLadder {
  private double[] residues = new double[0];

  /** The mass of the first n residues. */
  private double[] prefix = {0};

  /** That of the last n, summed apart so that an unknown mass spoils only the ions that hold it. */
  private double[] suffix = {0};

  private int length;

  public void load(Peptide peptide) {
    load(peptide, Double.NaN);
  }

  /** If the mass of just one residue is unknown, the precursor's neutral mass supplies it. */
  public void load(Peptide peptide, double precursorMass) {
    reserve(peptide.length());
    peptide.residueMasses(residues);
    load(residues, peptide.length());
    if (Double.isNaN(prefix[length])) {
      int unknown = 0;
      while (!Double.isNaN(residues[unknown])) {
        unknown++;
      }
      residues[unknown] =
          precursorMass - Masses.WATER - prefix[unknown] - suffix[length - 1 - unknown];
      load(residues, length);
    }
  }

  /** From the masses of the first {@code count} residues, with their modifications. */
  public void load(double[] residueMasses, int count) {
    reserve(count);
    length = count;
    for (int n = 1; n <= length; n++) {
      prefix[n] = prefix[n - 1] + residueMasses[n - 1];
      suffix[n] = suffix[n - 1] + residueMasses[length - n];
    }
  }

  private void reserve(int count) {
    if (count > residues.length) {
      residues = new double[count];
      prefix = new double[count + 1];
      suffix = new double[count + 1];
    }
  }

  public int length() {
    return length;
  }

  /** The peptide's neutral mass. */
  public double mass() {
    return prefix[length] + Masses.WATER;
  }

  /** Of the ion of {@code number} residues; NaN if the mass of one of them is unknown. */
  public double mz(IonType type, int number, int charge) {
    double residueMass = type.holdsNTerminus() ? prefix[number] : suffix[number];
    return Masses.mz(residueMass + type.massOffset(), charge);
  }
}
