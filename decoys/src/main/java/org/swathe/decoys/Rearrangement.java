package org.swathe.decoys;

import java.util.ArrayList;
import java.util.List;
import org.swathe.assays.MassShift;
import org.swathe.assays.PrecursorTable;
import org.swathe.chem.Masses;
import org.swathe.chem.Peptide;
import org.swathe.chem.Peptide.Site;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragments;

/** A new order of a peptide's residues, some perhaps replaced, for all its forms and charges. */
final class Rearrangement {
  /** Fragments this close are extracted as one even at high resolution. */
  private static final double SAME_MZ = 0.03;

  /** For each new position, the old one. */
  private final int[] origins;

  /** For each new position, the residue put there instead, or 0. */
  private final char[] replacements;

  /** The residue whose mass moves a fragment that has no annotation, or 0. */
  private final char unannotatedBy;

  Rearrangement(int[] origins, char[] replacements, char unannotatedBy) {
    this.origins = origins;
    this.replacements = replacements;
    this.unannotatedBy = unannotatedBy;
  }

  String apply(String sequence) {
    char[] residues = new char[origins.length];
    for (int i = 0; i < residues.length; i++) {
      residues[i] = replacements[i] != 0 ? replacements[i] : sequence.charAt(origins[i]);
    }
    return new String(residues);
  }

  /** The rearranged target, to be added to the table. */
  PrecursorTable.Derivation derivation(PrecursorTable table, int target) {
    return table.derivation(target, apply(table.peptide(target)), unannotatedBy);
  }

  /**
   * The share of the assay's fragments that would still be the target's, apart from y1 and the last
   * b ion, which keeping the C-terminus preserves. Infinite if, counting those, most would be.
   */
  double sharedFragments(Assay target) {
    MassShift shift = shift(target.peptide());
    Fragments fragments = target.fragments();
    int shared = 0;
    int avoidable = 0;
    for (int i = 0; i < fragments.size(); i++) {
      if (holds(fragments, shift.movedMz(fragments, i))) {
        shared++;
        avoidable += shift.cut(fragments, i) < origins.length - 1 ? 1 : 0;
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

  private MassShift shift(Peptide peptide) {
    double[] before = MassShift.masses(peptide);
    double[] after = before.clone();
    for (int i = 0; i < origins.length; i++) {
      after[i + 1] =
          replacements[i] != 0 ? Masses.residue(replacements[i]) : before[origins[i] + 1];
    }
    return new MassShift(before, after, unannotatedBy);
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
