package org.swathe.cli;

import java.util.ArrayList;
import java.util.List;
import org.swathe.base.BadInputException;
import org.swathe.chem.Digestion;
import org.swathe.chem.Enzyme;
import org.swathe.umpire.database.ModificationRule;
import org.swathe.umpire.database.SearchSpace;
import picocli.CommandLine.Option;

/** The options that say which peptides a FASTA file stands for, as a picocli mixin. */
final class DigestionOptions {
  private static final Digestion DEFAULTS = SearchSpace.DEFAULTS.digestion();

  @Option(
      names = "--enzyme",
      paramLabel = "NAME",
      description =
          "trypsin/p (default), trypsin, lys-c, lys-c/p, lys-n, arg-c, asp-n, glu-c, chymotrypsin, unspecific, or none for a file of peptides.")
  private String enzyme = DEFAULTS.enzyme().toString();

  @Option(
      names = "--missed-cleavages",
      paramLabel = "N",
      description = "Uncut sites in a peptide (default: 1).")
  private int missedCleavages = DEFAULTS.missedCleavages();

  @Option(
      names = "--min-length",
      paramLabel = "N",
      description = "The shortest peptide (default: 7).")
  private int minLength = DEFAULTS.minLength();

  @Option(
      names = "--max-length",
      paramLabel = "N",
      description = "The longest peptide (default: 30).")
  private int maxLength = DEFAULTS.maxLength();

  @Option(
      names = "--fixed-mod",
      paramLabel = "MOD@SITES",
      description =
          "A modification of every such site, or 'none'; may be repeated (default: Carbamidomethyl@C).")
  private List<String> fixed = new ArrayList<>();

  @Option(
      names = "--variable-mod",
      paramLabel = "MOD@SITES",
      description =
          "A modification that a site may have, or 'none'; may be repeated (default: Oxidation@M and Acetyl@protein-n-term).")
  private List<String> variable = new ArrayList<>();

  @Option(
      names = "--max-variable-mods",
      paramLabel = "N",
      description = "Variable modifications on one peptide (default: 2).")
  private int maxVariable = SearchSpace.DEFAULTS.maxVariable();

  @Option(
      names = "--min-charge",
      paramLabel = "N",
      description =
          "The lowest precursor charge (default: 2, but 1 for the enzymes none and unspecific).")
  private int minCharge = SearchSpace.USUAL;

  @Option(
      names = "--max-charge",
      paramLabel = "N",
      description = "The highest precursor charge (default: 5).")
  private int maxCharge = SearchSpace.USUAL;

  /** All but the enzyme, which iBAQ takes too. */
  static void check(boolean digests, String otherwise, IdleOptions idle) {
    idle.when(!digests, otherwise, "--missed-cleavages", "--min-length", "--max-length");
    idle.when(!digests, otherwise, "--fixed-mod", "--variable-mod", "--max-variable-mods");
    idle.when(!digests, otherwise, "--min-charge", "--max-charge");
  }

  SearchSpace searchSpace() {
    if (Enzyme.parse(enzyme) == Enzyme.UNSPECIFIC
        && missedCleavages != DEFAULTS.missedCleavages()) {
      throw new BadInputException(
          "--missed-cleavages has no effect with --enzyme unspecific. Leave it out.");
    }
    return new SearchSpace(
        new Digestion(
            Enzyme.parse(enzyme), missedCleavages, minLength, maxLength, DEFAULTS.clipMethionine()),
        rules(fixed, SearchSpace.DEFAULTS.fixed()),
        rules(variable, SearchSpace.DEFAULTS.variable()),
        maxVariable,
        minCharge,
        maxCharge);
  }

  private static List<ModificationRule> rules(List<String> given, List<ModificationRule> defaults) {
    return given.isEmpty()
        ? defaults
        : given.stream()
            .filter(text -> !text.equalsIgnoreCase("none"))
            .map(ModificationRule::parse)
            .distinct()
            .toList();
  }
}
