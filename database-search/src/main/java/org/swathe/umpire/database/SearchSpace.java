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
 * @param minCharge of a precursor; {@link #USUAL} leaves it to {@link #lowestCharge}
 * @param maxCharge likewise
 */
public record SearchSpace(
    Digestion digestion,
    List<ModificationRule> fixed,
    List<ModificationRule> variable,
    int maxVariable,
    int minCharge,
    int maxCharge) {
  /** A bound on the charge that was not given. */
  public static final int USUAL = 0;

  /** No peptide that is searched carries more charges. */
  public static final int MAX_CHARGE = 8;

  private static final int USUAL_MAX_CHARGE = 5;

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
    if (Math.min(minCharge, maxCharge) < USUAL
        || Math.max(minCharge, maxCharge) > MAX_CHARGE
        || (maxCharge != USUAL && maxCharge < minCharge)) {
      throw new BadInputException(
          "Charges must lie from 1 to " + MAX_CHARGE + ", and the lowest not above the highest.");
    }
    if (variable.size() > VariableSites.MAX_RULES) {
      throw new BadInputException(
          "Give at most " + VariableSites.MAX_RULES + " variable modifications.");
    }
  }

  /** With the usual charges. */
  public SearchSpace(
      Digestion digestion,
      List<ModificationRule> fixed,
      List<ModificationRule> variable,
      int maxVariable) {
    this(digestion, fixed, variable, maxVariable, USUAL, USUAL);
  }

  /** Unless given, 2; but 1 without an enzyme's sites, as such peptides often lack a basic end. */
  public int lowestCharge() {
    int usual = digestion.enzyme().hasSites() ? 2 : 1;
    return minCharge != USUAL ? minCharge : Math.min(usual, highestCharge());
  }

  /** Unless given, 5. */
  public int highestCharge() {
    return maxCharge != USUAL ? maxCharge : Math.max(USUAL_MAX_CHARGE, minCharge);
  }

  /** A charge that an instrument has stated is left out only by a bound that was given. */
  public boolean allowsStated(int charge) {
    return charge >= minCharge && (maxCharge == USUAL || charge <= maxCharge);
  }
}
