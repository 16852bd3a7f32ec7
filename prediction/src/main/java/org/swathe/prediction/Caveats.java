package org.swathe.prediction;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.swathe.chem.Modification;
import org.swathe.chem.Peptide;
import org.swathe.prediction.model.Formulas;

/** Counts the precursors that are unlike those that the models learned from. For one thread. */
public final class Caveats {
  private static final int MIN_LENGTH = 7;
  private static final int MAX_LENGTH = 40;

  /** Acetyl, carbamidomethyl, phospho and oxidation, where they were measured. */
  private static final Map<Integer, String> TRAINED_SITES =
      Map.of(1, "n", 4, "C", 21, "STY", 35, "M");

  private static final List<Character> RARE_RESIDUES = List.of('U', 'O');

  /** A tryptic digest has this many other ends at most: the proteins' own. */
  private static final double USUAL_OTHER_ENDS = 0.2;

  private static final String OTHER_END =
      "end in neither K nor R, unlike most that were learned from";

  /** How many precursors something is true of, and the first of them. */
  private static final class Tally {
    final String example;
    long count;

    Tally(String example) {
      this.example = example;
    }
  }

  private final Map<String, Tally> tallies = new TreeMap<>();
  private long precursors;

  public void add(Peptide peptide, int charge) {
    precursors++;
    String sequence = peptide.sequence();
    if (sequence.length() < MIN_LENGTH || sequence.length() > MAX_LENGTH) {
      count("are outside the lengths that the models know, 7 to 40", peptide, charge);
    }
    if (charge < 2 || charge > 4) {
      count("are outside the charges that the models know, 2 to 4", peptide, charge);
    }
    if (!sequence.endsWith("K") && !sequence.endsWith("R")) {
      count(OTHER_END, peptide, charge);
    }
    for (char residue : RARE_RESIDUES) {
      if (sequence.indexOf(residue) >= 0) {
        count(
            "hold " + residue + ", which is taken for the nearest usual residue", peptide, charge);
      }
    }
    if (!peptide.sites().isEmpty()) {
      peptide.sites().stream()
          .filter(site -> !wasTrained(site, sequence))
          .map(Peptide.Site::modification)
          .distinct()
          .forEach(modification -> count(about(modification), peptide, charge));
    }
  }

  /** A sentence for each caveat that applies. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    tallies.forEach(
        (caveat, tally) -> {
          if (!caveat.equals(OTHER_END) || tally.count > USUAL_OTHER_ENDS * precursors) {
            notes.add(
                String.format(
                    Locale.ROOT,
                    "Predictions are less sure for %,d of %,d precursors, such as %s: they %s.",
                    tally.count,
                    precursors,
                    tally.example,
                    caveat));
          }
        });
    return notes;
  }

  private static boolean wasTrained(Peptide.Site site, String sequence) {
    int position = site.position();
    char place =
        position < 0 ? 'n' : position < sequence.length() ? sequence.charAt(position) : 'c';
    return TRAINED_SITES.getOrDefault(site.modification().unimod(), "").indexOf(place) >= 0;
  }

  private static String about(Modification modification) {
    return "carry "
        + modification.name()
        + (Formulas.isKnown(modification)
            ? ", which the models know mostly by its formula"
            : ", whose formula is guessed from its mass");
  }

  private void count(String caveat, Peptide peptide, int charge) {
    tallies.computeIfAbsent(caveat, key -> new Tally(peptide + "/" + charge)).count++;
  }
}
