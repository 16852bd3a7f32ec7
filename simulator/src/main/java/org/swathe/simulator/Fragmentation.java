package org.swathe.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.swathe.chem.IonType;
import org.swathe.chem.Masses;
import org.swathe.chem.NeutralLoss;
import org.swathe.traml.Fragment;
import org.swathe.traml.Fragments;

/** An analyte's true fragment spectrum, in the manner of beam-type collisions. */
final class Fragmentation {
  private final Analyte analyte;
  private final SplittableRandom random;
  private final List<Fragment> fragments = new ArrayList<>();

  private Fragmentation(Analyte analyte, long seed) {
    this.analyte = analyte;
    this.random = Draws.FRAGMENTS.of(seed, analyte.subject() + analyte.charge());
  }

  /** The fragments, whose intensities sum to 1. Light and heavy forms break alike. */
  static Fragments of(Analyte analyte, long seed) {
    return new Fragmentation(analyte, seed).breakEachBond();
  }

  private Fragments breakEachBond() {
    String sequence = analyte.peptide().sequence();
    int length = sequence.length();
    double[] residues = new double[length];
    analyte.peptide().residueMasses(residues);
    double whole = analyte.peptide().mass();
    double prefix = 0;
    for (int bond = 1; bond < length; bond++) {
      prefix += residues[bond - 1];
      double ease =
          ease(sequence.charAt(bond - 1), sequence.charAt(bond)) * Draws.logNormal(random, 0.5);
      // Long b ions break again, and the longest y ions are rare.
      add(IonType.B, bond, prefix, bond == 1 ? 0 : 0.7 * ease * Math.exp(-bond / 3.5));
      double offCentre = (length - bond - Math.min(0.6 * length, 8)) / (0.3 * length);
      double bell = 0.1 + Math.exp(-offCentre * offCentre / 2);
      add(IonType.Y, length - bond, whole - prefix, ease * (bond == 1 ? 0.1 : 1) * bell);
    }
    double total = fragments.stream().mapToDouble(Fragment::intensity).sum();
    fragments.replaceAll(f -> scaled(f, 1 / total));
    return Fragments.of(fragments);
  }

  private static Fragment scaled(Fragment f, double factor) {
    return new Fragment(
        f.mz(), (float) (f.intensity() * factor), f.type(), f.number(), f.charge(), f.loss());
  }

  /** Bonds break readily before proline and after acids and branched residues. */
  private static double ease(char before, char after) {
    double ease = after == 'P' ? 4 : 1;
    if (before == 'P' || before == 'G') {
      return ease * 0.3;
    }
    return "DEVIL".indexOf(before) >= 0 ? ease * 1.5 : ease;
  }

  private void add(IonType type, int number, double mass, double intensity) {
    if (intensity == 0) {
      return;
    }
    double doubly = number < 6 ? 0 : analyte.charge() > 2 ? 0.45 : 0.04;
    add(type, number, mass, 1, NeutralLoss.NONE, intensity * (1 - doubly));
    if (doubly > 0) {
      add(type, number, mass, 2, NeutralLoss.NONE, intensity * doubly);
    }
    if (random.nextDouble() < 0.25) {
      add(type, number, mass, 1, NeutralLoss.H2O, intensity * 0.15);
    }
  }

  private void add(
      IonType type, int number, double mass, int charge, NeutralLoss loss, double intensity) {
    double mz = Masses.mz(mass - loss.mass(), charge);
    float varied = (float) (intensity * Draws.logNormal(random, 0.4));
    fragments.add(new Fragment(mz, varied, type, number, charge, loss));
  }
}
