package org.swathe.decoys;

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

/** A new order of a peptide's residues, some perhaps replaced, for all its forms and charges. */
final class Rearrangement {
  /** Fragments this close are extracted as one even at high resolution. */
  private static final double SAME_MZ = 0.03;

  /** For each new position, the old one. */
  private final int[] origins;

  /** For each new position, the residue put there instead, or 0. */
  private final char[] replacements;

  /** What moves a fragment that has no annotation to compute its shift from. */
  private final double unannotatedShift;

  Rearrangement(int[] origins, char[] replacements, double unannotatedShift) {
    this.origins = origins;
    this.replacements = replacements;
    this.unannotatedShift = unannotatedShift;
  }

  String apply(String sequence) {
    char[] residues = new char[origins.length];
    for (int i = 0; i < residues.length; i++) {
      residues[i] = replacements[i] != 0 ? replacements[i] : sequence.charAt(origins[i]);
    }
    return new String(residues);
  }

  /** Each m/z moves by the computed difference, so losses and unknown masses carry over. */
  Assay apply(Assay target, List<Protein> proteins, boolean decoy) {
    double[] gains = prefixGains(target.peptide());
    List<Fragment> fragments = new ArrayList<>(target.fragments().size());
    for (int i = 0; i < target.fragments().size(); i++) {
      fragments.add(target.fragments().get(i).at(movedMz(target.fragments(), i, gains)));
    }
    return new Assay(
        apply(target.peptide()),
        target.charge(),
        target.mz() + gains[origins.length] / target.charge(),
        target.irt(),
        target.mobility(),
        proteins,
        decoy,
        Fragments.of(fragments));
  }

  /**
   * The share of the assay's fragments that would still be the target's, apart from y1 and the last
   * b ion, which keeping the C-terminus preserves. Infinite if, counting those, most would be.
   */
  double sharedFragments(Assay target) {
    double[] gains = prefixGains(target.peptide());
    Fragments fragments = target.fragments();
    int shared = 0;
    int avoidable = 0;
    for (int i = 0; i < fragments.size(); i++) {
      if (holds(fragments, movedMz(fragments, i, gains))) {
        shared++;
        avoidable += cut(fragments, i) < origins.length - 1 ? 1 : 0;
      }
    }
    return 2 * shared > fragments.size()
        ? Double.POSITIVE_INFINITY
        : (double) avoidable / Math.max(1, fragments.size());
  }

  private static boolean holds(Fragments fragments, double mz) {
    for (int i = 0; i < fragments.size(); i++) {
      if (Math.abs(fragments.mz(i) - mz) < SAME_MZ) {
        return true;
      }
    }
    return false;
  }

  /** How many residues lie before the broken bond; -1 if that is not known. */
  private int cut(Fragments fragments, int i) {
    int number = fragments.number(i);
    if (fragments.type(i) == IonType.UNKNOWN || number > origins.length) {
      return -1;
    }
    return fragments.type(i).holdsNTerminus() ? number : origins.length - number;
  }

  private double movedMz(Fragments fragments, int i, double[] gains) {
    int cut = cut(fragments, i);
    double gain = unannotatedShift;
    if (cut >= 0) {
      gain = fragments.type(i).holdsNTerminus() ? gains[cut] : gains[origins.length] - gains[cut];
    }
    double moved = fragments.mz(i) + gain / Math.max(1, fragments.charge(i));
    // A wrong annotation can ask for more mass than the fragment has.
    return moved > 0 ? Math.rint(moved * 1e6) / 1e6 : fragments.mz(i) - gain;
  }

  /** The mass that the first i residues gain. Those of unknown mass never move, and count as 0. */
  private double[] prefixGains(Peptide peptide) {
    int length = origins.length;
    double[] masses = new double[length];
    for (int i = 0; i < length; i++) {
      masses[i] = Masses.residue(peptide.sequence().charAt(i));
    }
    for (Site site : peptide.sites()) {
      if (site.position() >= 0 && site.position() < length) {
        masses[site.position()] += site.modification().massDelta();
      }
    }
    double[] gains = new double[length + 1];
    boolean replaced = false;
    for (int i = 0; i < length; i++) {
      replaced |= replacements[i] != 0;
      double mass = replacements[i] != 0 ? Masses.residue(replacements[i]) : masses[origins[i]];
      gains[i + 1] = gains[i] + (Double.isNaN(mass) ? 0 : mass - masses[i]);
    }
    if (!replaced) {
      gains[length] = 0;
    }
    return gains;
  }

  private Peptide apply(Peptide peptide) {
    List<Site> sites = new ArrayList<>(peptide.sites().size());
    for (Site site : peptide.sites()) {
      sites.add(new Site(destination(site.position()), site.modification()));
    }
    return new Peptide(apply(peptide.sequence()), sites);
  }

  /** The termini stay where they are. */
  private int destination(int position) {
    for (int i = 0; i < origins.length; i++) {
      if (origins[i] == position) {
        return i;
      }
    }
    return position;
  }
}
