package org.swathe.peptidoforms.sites;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.swathe.assays.PrecursorTable;
import org.swathe.chem.Modification;
import org.swathe.chem.Peptide;
import org.swathe.chem.Peptide.Site;
import org.swathe.chem.Unimod;
import org.swathe.prediction.model.Formulas;
import org.swathe.umpire.database.ModificationRule;

/**
 * The modifications that a residue may or may not carry, and the residues that can. A library does
 * not say which these are, so they are read from what it lists.
 */
public final class VariableModifications {
  static final int PHOSPHO = 21;

  /** A modification on this share of its residues is fixed; reactions are never quite complete. */
  private static final double FIXED_SHARE = 0.95;

  /** Stands for the first residue, where that alone can carry the modification. */
  private static final char FIRST = '^';

  private final Map<Modification, String> acceptors = new HashMap<>();
  private final Predicate<Modification> isLabel;

  private VariableModifications(Predicate<Modification> isLabel) {
    this.isLabel = isLabel;
  }

  /** The rules are those that the library was built by, if any. Labels are never variable. */
  public static VariableModifications of(
      PrecursorTable library, List<ModificationRule> rules, Predicate<Modification> isLabel) {
    long[] residues = new long[Byte.MAX_VALUE + 1];
    Map<Modification, long[]> modified = new HashMap<>();
    for (int row = 0; row < library.size(); row++) {
      if (library.kind(row) == PrecursorTable.Kind.TARGET) {
        count(library.peptide(row), residues, modified);
      }
    }
    VariableModifications variable = new VariableModifications(isLabel);
    modified.forEach((modification, counts) -> variable.consider(modification, counts, residues));
    for (ModificationRule rule : rules) {
      if (rule.place() == ModificationRule.Place.RESIDUE
          && modified.containsKey(rule.modification())) {
        variable.acceptors.merge(rule.modification(), rule.residues(), String::concat);
      }
    }
    return variable;
  }

  private static void count(Peptide peptide, long[] residues, Map<Modification, long[]> modified) {
    for (int position = Peptide.N_TERMINUS; position <= peptide.length(); position++) {
      residues[letterAt(peptide, position) & Byte.MAX_VALUE]++;
    }
    for (Site site : peptide.sites()) {
      modified
          .computeIfAbsent(site.modification(), m -> new long[residues.length])[
          placeOf(peptide, site) & Byte.MAX_VALUE]++;
    }
  }

  private void consider(Modification modification, long[] counts, long[] residues) {
    StringBuilder letters = new StringBuilder(modification.unimod() == PHOSPHO ? "STY" : "");
    boolean fixed = modification.unimod() != PHOSPHO;
    long most = 0;
    for (char letter = 0; letter < counts.length; letter++) {
      letters.append(counts[letter] > 0 ? String.valueOf(letter) : "");
      if (counts[letter] > most && modification.unimod() != PHOSPHO) {
        most = counts[letter];
        fixed = letter != FIRST && most >= FIXED_SHARE * residues[letter];
      }
    }
    if (!fixed && !isLabel(modification)) {
      acceptors.put(modification, letters.toString());
    }
  }

  public boolean isEmpty() {
    return acceptors.isEmpty();
  }

  boolean isVariable(Modification modification) {
    return acceptors.containsKey(modification);
  }

  /** Whether the residue or terminus is of a kind that carries the modification. */
  boolean accepts(Peptide peptide, Site site) {
    String letters = acceptors.getOrDefault(site.modification(), "");
    return letters.indexOf(placeOf(peptide, site)) >= 0;
  }

  private boolean isLabel(Modification modification) {
    return modification.isIsotopeLabel() || isLabel.test(modification);
  }

  /** The residue's letter, or that of a terminus. */
  static char letterAt(Peptide peptide, int position) {
    if (position < 0) {
      return Unimod.N_TERMINUS;
    }
    return position < peptide.length() ? peptide.sequence().charAt(position) : Unimod.C_TERMINUS;
  }

  /** Pyroglutamate and its like are written on the first residue, and can stand on no other. */
  private static char placeOf(Peptide peptide, Site site) {
    boolean closesRing = site.position() == 0 && Formulas.closesRing(site.modification());
    return closesRing ? FIRST : letterAt(peptide, site.position());
  }
}
