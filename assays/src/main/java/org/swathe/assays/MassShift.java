package org.swathe.assays;

import org.swathe.chem.IonType;
import org.swathe.chem.Masses;
import org.swathe.chem.Peptide;
import org.swathe.chem.Peptide.Site;
import org.swathe.traml.Fragment;
import org.swathe.traml.Fragments;

/**
 * How the ions move when a peptide becomes another of its length. Each m/z moves by the computed
 * difference, so losses and unknown masses carry over.
 */
public final class MassShift {
  /** What summing the same masses in another order leaves. */
  private static final double ROUNDING_DA = 1e-9;

  /** The mass that the first i residues gain. Those of unknown mass must not move, and count 0. */
  private final double[] gains;

  private final double unannotatedShift;

  /**
   * Between two sets of {@link #masses}.
   *
   * @param unannotatedBy the residue whose mass moves a fragment that has no annotation to compute
   *     its shift from, or 0 to leave it
   */
  public MassShift(double[] before, double[] after, char unannotatedBy) {
    unannotatedShift = unannotatedBy == 0 ? 0 : Masses.residue(unannotatedBy);
    int length = before.length - 2;
    gains = new double[length + 1];
    double sum = 0;
    for (int i = 0; i < before.length; i++) {
      sum += Double.isNaN(after[i] - before[i]) ? 0 : after[i] - before[i];
      gains[Math.min(i, length)] = i == 0 ? 0 : sum;
    }
    gains[length] = Math.abs(sum) < ROUNDING_DA ? 0 : sum;
  }

  /** Of the N-terminus's modifications, each residue with its own, and the C-terminus's. */
  public static double[] masses(Peptide peptide) {
    double[] masses = new double[peptide.length() + 2];
    for (int i = 0; i < peptide.length(); i++) {
      masses[i + 1] = Masses.residue(peptide.sequence().charAt(i));
    }
    for (int s = 0; s < peptide.sites().size(); s++) {
      Site site = peptide.sites().get(s);
      masses[site.position() + 1] += site.modification().massDelta();
    }
    return masses;
  }

  public double precursorGain() {
    return gains[gains.length - 1];
  }

  /** How many residues lie before the fragment's broken bond; -1 if that is not known. */
  public int cut(Fragments fragments, int i) {
    return cut(fragments.type(i), fragments.number(i));
  }

  private int cut(IonType type, int number) {
    if (type == IonType.UNKNOWN || number >= gains.length) {
      return -1;
    }
    return type.holdsNTerminus() ? number : gains.length - 1 - number;
  }

  /** The mass that a fragment gains. */
  public double gain(Fragment ion) {
    return gain(ion.type(), ion.number());
  }

  private double gain(IonType type, int number) {
    int cut = cut(type, number);
    if (cut < 0) {
      return unannotatedShift;
    }
    return type.holdsNTerminus() ? gains[cut] : precursorGain() - gains[cut];
  }

  public double movedMz(Fragments fragments, int i) {
    double gain = gain(fragments.type(i), fragments.number(i));
    double moved = fragments.mz(i) + gain / Math.max(1, fragments.charge(i));
    // A wrong annotation can ask for more mass than the fragment has.
    return moved > 0 ? Math.rint(moved * 1e6) / 1e6 : fragments.mz(i) - gain;
  }
}
