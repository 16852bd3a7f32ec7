package org.swathe.umpire.database;

import java.util.List;
import org.swathe.base.BadInputException;
import org.swathe.chem.Digestion;
import org.swathe.chem.Modification;
import org.swathe.dbsearch.database.VariableSites;

/**
 * The peptides that a database search considers.
 *
 * @param fixed modifications of every site that they fit
 * @param variable modifications that a site may or may not have; one replaces a fixed one
 * @param maxVariable how many variable modifications one peptide may carry
 */
public record SearchSpace(
    Digestion digestion,
    List<ModificationRule> fixed,
    List<ModificationRule> variable,
    int maxVariable) {

  public static final SearchSpace DEFAULTS =
      new SearchSpace(
          Digestion.DEFAULTS,
          List.of(ModificationRule.onResidues(Modification.CARBAMIDOMETHYL, "C")),
          List.of(
              ModificationRule.onResidues(Modification.OXIDATION, "M"),
              new ModificationRule(Modification.ACETYL, ModificationRule.Place.PROTEIN_N, "")),
          2);

  /** The longest peptide; a position must fit in a byte. */
  public static final int MAX_LENGTH = 120;

  public SearchSpace {
    fixed = List.copyOf(fixed);
    variable = List.copyOf(variable);
    if (maxVariable < 0 || maxVariable > VariableSites.CAPACITY) {
      throw new BadInputException(
          "A peptide may carry 0 to %s variable modifications, not %s."
              .formatted(VariableSites.CAPACITY, maxVariable));
    }
    if (digestion.minLength() < 4 || digestion.maxLength() > MAX_LENGTH) {
      throw new BadInputException(
          "A database search takes peptides of 4 to " + MAX_LENGTH + " residues.");
    }
    if (variable.size() > VariableSites.MAX_RULES) {
      throw new BadInputException(
          "Give at most " + VariableSites.MAX_RULES + " variable modifications.");
    }
  }
}
