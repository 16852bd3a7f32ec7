package org.swathe.prediction.model;

import java.util.Arrays;
import java.util.List;
import org.swathe.chem.FragmentLadder;
import org.swathe.chem.IonType;
import org.swathe.chem.NeutralLoss;
import org.swathe.chem.Peptide;
import org.swathe.traml.Fragment;
import org.swathe.traml.Fragments;

/**
 * The ions that the fragment model predicts for a precursor, numbered by bond and then by kind: b
 * and y, of charge 1 and 2, whole or less water, ammonia or phosphoric acid.
 */
public final class Ions {
  /** How many ions a bond gives, which is the width of the network's output. */
  public static final int KINDS = 16;

  /** The strongest fragment's intensity, as is usual in libraries. */
  public static final float BASE_PEAK = 10_000;

  private static final List<NeutralLoss> LOSSES =
      List.of(NeutralLoss.NONE, NeutralLoss.H2O, NeutralLoss.NH3, NeutralLoss.H3PO4);
  private static final int PHOSPHO = 21;

  private final int precursorCharge;
  private final FragmentLadder ladder = new FragmentLadder();
  private int firstPhosphate = Integer.MAX_VALUE;
  private int lastPhosphate = -1;

  public Ions(Peptide peptide, int precursorCharge) {
    this.precursorCharge = precursorCharge;
    ladder.load(peptide);
    for (Peptide.Site site : peptide.sites()) {
      if (site.modification().unimod() == PHOSPHO) {
        firstPhosphate = Math.min(firstPhosphate, site.position());
        lastPhosphate = site.position();
      }
    }
  }

  public int precursorCharge() {
    return precursorCharge;
  }

  public int count() {
    return KINDS * (ladder.length() - 1);
  }

  public int find(Fragment fragment) {
    return find(fragment.type(), fragment.number(), fragment.charge(), fragment.loss());
  }

  /** The number of an ion, or -1 if it is none that the model predicts. */
  public int find(IonType type, int number, int charge, NeutralLoss loss) {
    int lost = LOSSES.indexOf(loss);
    boolean isY = type == IonType.Y;
    if (!(isY || type == IonType.B)
        || lost < 0
        || charge < 1
        || charge > 2
        || number < 1
        || number >= ladder.length()) {
      return -1;
    }
    int bond = (isY ? ladder.length() - number : number) - 1;
    int ion = KINDS * bond + 4 * lost + 2 * (charge - 1) + (isY ? 1 : 0);
    return canForm(ion) ? ion : -1;
  }

  /** Whether the precursor has the charge, and the fragment the phosphate, that the ion needs. */
  public boolean canForm(int ion) {
    int bond = ion / KINDS;
    return charge(ion) <= precursorCharge
        && (loss(ion) != NeutralLoss.H3PO4
            || (type(ion) == IonType.Y ? lastPhosphate > bond : firstPhosphate <= bond));
  }

  public static IonType type(int ion) {
    return (ion & 1) == 0 ? IonType.B : IonType.Y;
  }

  public static int charge(int ion) {
    return 1 + ((ion >> 1) & 1);
  }

  public static NeutralLoss loss(int ion) {
    return LOSSES.get((ion >> 2) & 3);
  }

  /** How many residues the ion has. */
  public int number(int ion) {
    int left = ion / KINDS + 1;
    return type(ion) == IonType.B ? left : ladder.length() - left;
  }

  /** The strongest of the ions that have an intensity. */
  public Fragments strongest(float[] intensities, int count) {
    int[] best = new int[Math.min(count, intensities.length) + 1];
    int found = 0;
    for (int ion = 0; ion < intensities.length; ion++) {
      if (intensities[ion] > 0) {
        int at = found;
        for (; at > 0 && intensities[best[at - 1]] < intensities[ion]; at--) {
          best[at] = best[at - 1];
        }
        best[at] = ion;
        found = Math.min(found + 1, best.length - 1);
      }
    }
    Fragment[] fragments = new Fragment[found];
    for (int i = 0; i < found; i++) {
      int ion = best[i];
      float intensity = BASE_PEAK * intensities[ion] / intensities[best[0]];
      fragments[i] =
          new Fragment(mz(ion), intensity, type(ion), number(ion), charge(ion), loss(ion));
    }
    return Fragments.of(Arrays.asList(fragments)).distinct();
  }

  public double mz(int ion) {
    return ladder.mz(type(ion), number(ion), charge(ion)) - loss(ion).mass() / charge(ion);
  }
}
