package org.swathe.experiment.format1;

import java.util.ArrayList;
import java.util.List;
import org.swathe.chem.IonType;
import org.swathe.chem.Masses;
import org.swathe.chem.Peptide;
import org.swathe.chem.Peptide.Site;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragment;
import org.swathe.traml.Fragments;
import org.swathe.traml.Protein;

/**
 * How release 0.1.0 turned a target into a decoy. Frozen, as all of this package is.
 *
 * @param origins for each new position, the old one
 * @param replacements for each new position, the residue put there instead, or 0
 */
record Permutation(int[] origins, char[] replacements, double unannotatedShift) {
  String apply(String sequence) {
    char[] residues = new char[origins.length];
    for (int i = 0; i < residues.length; i++) {
      residues[i] = replacements[i] != 0 ? replacements[i] : sequence.charAt(origins[i]);
    }
    return new String(residues);
  }

  Assay apply(Assay target, List<Protein> proteins, boolean decoy) {
    double[] gains = prefixGains(target.peptide());
    List<Site> sites = new ArrayList<>();
    for (Site site : target.peptide().sites()) {
      int destination = site.position();
      for (int i = 0; i < origins.length; i++) {
        destination = origins[i] == site.position() ? i : destination;
      }
      sites.add(new Site(destination, site.modification()));
    }
    return new Assay(
        new Peptide(apply(target.peptide().sequence()), sites),
        target.charge(),
        target.mz() + gains[origins.length] / target.charge(),
        target.irt(),
        target.mobility(),
        proteins,
        decoy,
        Fragments.of(target.fragments().stream().map(f -> f.at(movedMz(f, gains))).toList()));
  }

  /** The share of fragments that needlessly stay the target's; infinite if most stay. */
  double sharedFragments(Assay target) {
    double[] gains = prefixGains(target.peptide());
    List<Fragment> fragments = List.copyOf(target.fragments());
    int shared = 0;
    int avoidable = 0;
    for (Fragment fragment : fragments) {
      double moved = movedMz(fragment, gains);
      if (fragments.stream().anyMatch(other -> Math.abs(other.mz() - moved) < 0.03)) {
        shared++;
        avoidable += cut(fragment) < origins.length - 1 ? 1 : 0;
      }
    }
    return 2 * shared > fragments.size()
        ? Double.POSITIVE_INFINITY
        : (double) avoidable / Math.max(1, fragments.size());
  }

  private int cut(Fragment fragment) {
    if (fragment.type() == IonType.UNKNOWN || fragment.number() > origins.length) {
      return -1;
    }
    return fragment.type().holdsNTerminus()
        ? fragment.number()
        : origins.length - fragment.number();
  }

  private double movedMz(Fragment fragment, double[] gains) {
    int cut = cut(fragment);
    double gain = unannotatedShift;
    if (cut >= 0) {
      gain = fragment.type().holdsNTerminus() ? gains[cut] : gains[origins.length] - gains[cut];
    }
    double moved = fragment.mz() + gain / Math.max(1, fragment.charge());
    return moved > 0 ? Math.rint(moved * 1e6) / 1e6 : fragment.mz() - gain;
  }

  private double[] prefixGains(Peptide peptide) {
    double[] masses =
        peptide.sequence().chars().mapToDouble(c -> Masses.residue((char) c)).toArray();
    for (Site site : peptide.sites()) {
      if (site.position() >= 0 && site.position() < masses.length) {
        masses[site.position()] += site.modification().massDelta();
      }
    }
    double[] gains = new double[masses.length + 1];
    boolean replaced = false;
    for (int i = 0; i < masses.length; i++) {
      replaced |= replacements[i] != 0;
      double mass = replacements[i] != 0 ? Masses.residue(replacements[i]) : masses[origins[i]];
      gains[i + 1] = gains[i] + (Double.isNaN(mass) ? 0 : mass - masses[i]);
    }
    gains[masses.length] = replaced ? gains[masses.length] : 0;
    return gains;
  }
}
