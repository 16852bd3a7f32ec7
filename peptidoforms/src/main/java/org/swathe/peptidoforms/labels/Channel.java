package org.swathe.peptidoforms.labels;

import java.util.ArrayList;
import java.util.List;
import org.swathe.chem.Modification;
import org.swathe.chem.Peptide;
import org.swathe.chem.Peptide.Site;
import org.swathe.prediction.model.Formulas;
import org.swathe.umpire.database.ModificationRule;

/**
 * One of the labelled samples that are mixed in a run.
 *
 * @param labels what its peptides carry; none for an unlabelled sample
 */
public record Channel(String name, List<ModificationRule> labels) {

  public Channel {
    labels = List.copyOf(labels);
  }

  /** Puts the labels on a peptide that has none. */
  public Peptide label(Peptide peptide) {
    List<Site> sites = new ArrayList<>(peptide.sites());
    for (int position = Peptide.N_TERMINUS; position <= peptide.length(); position++) {
      for (ModificationRule rule : labels) {
        if (fits(rule, peptide, position) && hasRoom(rule.modification(), peptide, position)) {
          sites.add(new Site(position, rule.modification()));
        }
      }
    }
    return new Peptide(peptide.sequence(), sites);
  }

  /** Whether this modification at this place is one of its labels. */
  boolean has(Peptide peptide, Site site) {
    for (ModificationRule rule : labels) {
      if (rule.modification().equals(site.modification()) && fits(rule, peptide, site.position())) {
        return true;
      }
    }
    return false;
  }

  private static boolean fits(ModificationRule rule, Peptide peptide, int position) {
    char residue = peptide.sequence().charAt(Math.max(0, Math.min(peptide.length() - 1, position)));
    return rule.fits(position, peptide.length(), residue, false);
  }

  /** A tag needs a free group, but heavy atoms are in the residue whatever it carries. */
  private static boolean hasRoom(Modification label, Peptide peptide, int position) {
    boolean onResidue = position >= 0 && position < peptide.length();
    if (label.isIsotopeLabel() || (label.unimod() == 0 && onResidue)) {
      return true;
    }
    return peptide.sites().stream()
        .noneMatch(
            site ->
                site.position() == position
                    || (position == Peptide.N_TERMINUS
                        && site.position() == 0
                        && Formulas.closesRing(site.modification())));
  }
}
