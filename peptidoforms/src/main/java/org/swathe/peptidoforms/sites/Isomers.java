package org.swathe.peptidoforms.sites;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.swathe.chem.Modification;
import org.swathe.chem.Peptide;
import org.swathe.chem.Peptide.Site;
import org.swathe.traml.Assay;

/**
 * What the site isomers of one precursor have in common.
 *
 * @param base the peptide without its variable modifications, and with L for I
 * @param modifications the variable ones, each as often as it occurs
 */
record Isomers(Peptide base, int charge, List<Modification> modifications) {

  static Isomers of(Assay assay, VariableModifications variable) {
    List<Site> fixed = new ArrayList<>();
    List<Modification> movable = new ArrayList<>();
    for (Site site : assay.peptide().sites()) {
      if (variable.isVariable(site.modification())) {
        movable.add(site.modification());
      } else {
        fixed.add(site);
      }
    }
    movable.sort(Comparator.comparing(Modification::notation));
    return new Isomers(
        new Peptide(assay.peptide().sequence().replace('I', 'L'), fixed), assay.charge(), movable);
  }
}
