package org.swathe.results;

import java.util.ArrayList;
import java.util.List;
import org.swathe.chem.Masses;
import org.swathe.chem.Modification;
import org.swathe.chem.ModifiedSequence;
import org.swathe.chem.Peptide;
import org.swathe.chem.Unimod;

/** A peptide as the XML formats give it: a sequence, and masses at positions. */
final class Residues {
  /** Engines print two to six decimals, and differ in the last. */
  private static final double MASS_TOLERANCE = 0.006;

  private final String sequence;
  private final List<Peptide.Site> sites = new ArrayList<>();

  /** Like the other methods, throws IllegalArgumentException with the cause. */
  Residues(String text) {
    sequence = ModifiedSequence.parse(text.strip()).sequence();
  }

  int length() {
    return sequence.length();
  }

  /** Adds a residue's modification from its total mass. */
  void addTotal(int position, double mass) {
    if (position < 0 || position >= length()) {
      throw new IllegalArgumentException("a modification lies outside " + sequence);
    }
    addDelta(position, mass - Masses.residue(sequence.charAt(position)));
  }

  /** Positions are those of {@link Peptide.Site}. A mass of about nothing is no modification. */
  void addDelta(int position, double delta) {
    if (!Double.isFinite(delta)) {
      add(position, new Modification(0, "unknown", Double.NaN));
    } else if (Math.abs(delta) > MASS_TOLERANCE) {
      int nearest = Math.max(0, Math.min(position, length() - 1));
      String places =
          sequence.charAt(nearest)
              + (nearest == 0 ? "" + Unimod.N_TERMINUS : "")
              + (nearest == length() - 1 ? "" + Unimod.C_TERMINUS : "");
      add(position, Unimod.byMass(delta, MASS_TOLERANCE, places));
    }
  }

  void add(int position, Modification modification) {
    sites.add(ModifiedSequence.site(sequence, position, modification));
  }

  Peptide peptide() {
    return new Peptide(sequence, sites);
  }
}
