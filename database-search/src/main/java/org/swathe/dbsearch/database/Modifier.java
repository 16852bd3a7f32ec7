package org.swathe.dbsearch.database;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swathe.chem.Masses;
import org.swathe.chem.Modification;
import org.swathe.chem.Peptide;
import org.swathe.umpire.database.ModificationRule;
import org.swathe.umpire.database.SearchSpace;

/** Applies a search space's modifications to the sequences of a table. */
final class Modifier {
  private final SearchSpace space;
  private final SequenceTable sequences;
  private final boolean fixedAtEnds;

  /** By letter: the residue's mass with its fixed modification. */
  private final double[] fixedMass = new double[128];

  /** By letter: whether some variable modification may stand on the residue. */
  private final boolean[] modifiable = new boolean[128];

  /** Receives one peptidoform of a sequence. */
  interface FormVisitor {
    void form(int sequence, long sites, double mass);
  }

  Modifier(SearchSpace space, SequenceTable sequences) {
    this.space = space;
    this.sequences = sequences;
    fixedAtEnds = space.fixed().stream().anyMatch(r -> r.place() != ModificationRule.Place.RESIDUE);
    for (char letter = 'A'; letter <= 'Z'; letter++) {
      fixedMass[letter] = Masses.residue(letter) + delta(fixedAt(1, 3, letter, false));
      for (ModificationRule rule : space.variable()) {
        modifiable[letter] |= rule.fits(0, 1, letter, false);
      }
    }
  }

  /** Visits every allowed choice of variable modifications, with its neutral mass. */
  void forEachForm(int sequence, double[] scratch, FormVisitor visitor) {
    residueMasses(sequence, VariableSites.NONE, scratch);
    double mass = Masses.WATER;
    for (int i = 0; i < sequences.length(sequence); i++) {
      mass += scratch[i];
    }
    extend(sequence, Peptide.N_TERMINUS, VariableSites.NONE, mass, visitor);
  }

  /** As {@link Peptide#residueMasses}, without making a peptide. */
  void residueMasses(int sequence, long sites, double[] into) {
    int length = sequences.length(sequence);
    sequences.translate(sequence, fixedMass, into);
    if (fixedAtEnds) {
      into[0] = Masses.residue(sequences.residue(sequence, 0)) + delta(fixedAt(sequence, 0));
      into[0] += delta(fixedAt(sequence, Peptide.N_TERMINUS));
      into[length - 1] += delta(fixedAt(sequence, length));
    }
    for (int s = 0; s < VariableSites.count(sites); s++) {
      int position = VariableSites.position(sites, s);
      into[nearestResidue(position, length)] +=
          change(sequence, VariableSites.rule(sites, s), position);
    }
  }

  Peptide peptide(int sequence, long sites) {
    List<Peptide.Site> all = new ArrayList<>();
    for (int position = Peptide.N_TERMINUS; position <= sequences.length(sequence); position++) {
      Modification modification = fixedAt(sequence, position);
      for (int s = 0; s < VariableSites.count(sites); s++) {
        if (VariableSites.position(sites, s) == position) {
          modification = space.variable().get(VariableSites.rule(sites, s)).modification();
        }
      }
      if (modification != null) {
        all.add(new Peptide.Site(position, modification));
      }
    }
    return new Peptide(sequences.text(sequence), all);
  }

  private void extend(int sequence, int from, long sites, double mass, FormVisitor visitor) {
    visitor.form(sequence, sites, mass);
    if (VariableSites.count(sites) == space.maxVariable()) {
      return;
    }
    int length = sequences.length(sequence);
    for (int position = from; position <= length; position++) {
      char residue = sequences.residue(sequence, nearestResidue(position, length));
      if (position >= 0 && position < length && !modifiable[residue]) {
        continue;
      }
      for (int rule = 0; rule < space.variable().size(); rule++) {
        if (space
            .variable()
            .get(rule)
            .fits(position, length, residue, sequences.startsProtein(sequence))) {
          long more = VariableSites.with(sites, rule, position);
          extend(sequence, position + 1, more, mass + change(sequence, rule, position), visitor);
        }
      }
    }
  }

  private double change(int sequence, int rule, int position) {
    return delta(space.variable().get(rule).modification()) - delta(fixedAt(sequence, position));
  }

  private @Nullable Modification fixedAt(int sequence, int position) {
    int length = sequences.length(sequence);
    char residue = sequences.residue(sequence, nearestResidue(position, length));
    return fixedAt(position, length, residue, sequences.startsProtein(sequence));
  }

  private @Nullable Modification fixedAt(
      int position, int length, char residue, boolean startsProtein) {
    for (int r = 0; r < space.fixed().size(); r++) {
      if (space.fixed().get(r).fits(position, length, residue, startsProtein)) {
        return space.fixed().get(r).modification();
      }
    }
    return null;
  }

  private static int nearestResidue(int position, int length) {
    return Math.max(0, Math.min(position, length - 1));
  }

  private static double delta(@Nullable Modification modification) {
    return modification == null ? 0 : modification.massDelta();
  }
}
