package org.swathe.umpire.database;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.swathe.base.BadInputException;
import org.swathe.chem.Masses;
import org.swathe.chem.Modification;
import org.swathe.chem.ModifiedSequence;
import org.swathe.chem.Peptide;

/**
 * A modification and where it may stand.
 *
 * @param residues the amino acids that it needs there; empty for any
 */
public record ModificationRule(Modification modification, Place place, String residues) {
  private static final Pattern SPELLING =
      Pattern.compile("(?i)(.+)@(?:(n-term|c-term|protein-n-term)(?::([a-z]+))?|([a-z]+))");

  /** The part of a peptide that is modified. */
  public enum Place {
    RESIDUE,
    FIRST_RESIDUE,
    PEPTIDE_N,
    PEPTIDE_C,
    PROTEIN_N
  }

  public static ModificationRule onResidues(Modification modification, String residues) {
    return new ModificationRule(modification, Place.RESIDUE, residues);
  }

  /** Reads {@code Oxidation@M}, {@code UniMod:21@STY}, {@code -17.0265@n-term:Q} and the like. */
  public static ModificationRule parse(String text) {
    Matcher parts = SPELLING.matcher(text.strip());
    if (!parts.matches()) {
      throw unreadable(text, "it does not say where it stands");
    }
    String letters = parts.group(2) == null ? parts.group(4) : parts.group(3);
    String residues = letters == null ? "" : letters.toUpperCase(Locale.ROOT);
    if (residues.chars().anyMatch(letter -> Double.isNaN(Masses.residue((char) letter)))) {
      throw unreadable(text, residues + " are not all amino acids");
    }
    Place place =
        switch (parts.group(2) == null ? "" : parts.group(2).toLowerCase(Locale.ROOT)) {
          case "n-term" -> Place.PEPTIDE_N;
          case "c-term" -> Place.PEPTIDE_C;
          case "protein-n-term" -> Place.PROTEIN_N;
          default -> Place.RESIDUE;
        };
    // A mass is named by what is usual at the site, so it is read at a site like those meant.
    String sample = (residues.isEmpty() ? "G" : residues.substring(0, 1)).repeat(3);
    int position =
        switch (place) {
          case RESIDUE, FIRST_RESIDUE -> 1;
          case PEPTIDE_C -> sample.length();
          case PEPTIDE_N, PROTEIN_N -> Peptide.N_TERMINUS;
        };
    Peptide.Site site = ModifiedSequence.site(sample, position, parts.group(1));
    if (Double.isNaN(site.modification().massDelta())) {
      throw unreadable(text, "its mass is not known");
    }
    // Pyroglutamate, for one, is the first residue's in libraries, and must be spelled alike here.
    boolean onFirstResidue =
        place == Place.PEPTIDE_N && site.position() == 0 && !residues.isEmpty();
    return new ModificationRule(
        site.modification(), onFirstResidue ? Place.FIRST_RESIDUE : place, residues);
  }

  /**
   * Whether it may stand at a position, counted as in {@link Peptide.Site}.
   *
   * @param residue the amino acid at the position, or next to the terminus
   */
  public boolean fits(int position, int length, char residue, boolean startsProtein) {
    boolean placed =
        switch (place) {
          case RESIDUE -> position >= 0 && position < length;
          case FIRST_RESIDUE -> position == 0;
          case PEPTIDE_N -> position == Peptide.N_TERMINUS;
          case PEPTIDE_C -> position == length;
          case PROTEIN_N -> position == Peptide.N_TERMINUS && startsProtein;
        };
    return placed && (residues.isEmpty() || residues.indexOf(residue) >= 0);
  }

  private static BadInputException unreadable(String text, String cause) {
    return new BadInputException(
        "'"
            + text
            + "' is not a modification: "
            + cause
            + ". Write it as Oxidation@M, UniMod:21@STY, +42.0106@protein-n-term or"
            + " -17.0265@n-term:Q.");
  }
}
