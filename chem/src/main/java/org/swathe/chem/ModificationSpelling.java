package org.swathe.chem;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Understands what programs write between the brackets of a modified sequence. */
final class ModificationSpelling {
  private static final Pattern ACCESSION = Pattern.compile("(?i)u(?:nimod)?[:_ ]?([1-9]\\d{0,5})");
  private static final Pattern MASS = Pattern.compile("([-+]?)\\d{1,5}(?:[.,](\\d{0,20}))?");
  private static final double HYDROGEN = 1.00782503207;

  /** Search engines add masses in single precision, so their last digits are off. */
  private static final double SLACK_DA = 0.002;

  private ModificationSpelling() {}

  /** The first of the sites is where it is written; the others are where it may belong. */
  static Modification resolve(String spelling, String sites) {
    Optional<Modification> named = Unimod.byName(spelling);
    if (named.isPresent()) {
      return named.get();
    }
    Matcher accession = ACCESSION.matcher(spelling);
    if (accession.matches()) {
      return Unimod.byAccession(Integer.parseInt(accession.group(1)));
    }
    Matcher mass = MASS.matcher(spelling);
    if (mass.matches()) {
      int places = mass.group(2) == null ? 0 : mass.group(2).length();
      double tolerance = 0.5 * Math.pow(10, -places) + SLACK_DA;
      double value = Double.parseDouble(spelling.replace(',', '.'));
      return mass.group(1).isEmpty()
          ? unsigned(value, tolerance, sites)
          : Unimod.byMass(value, tolerance, sites);
    }
    String name = spelling.startsWith("U:") ? spelling.substring(2) : spelling;
    return Unimod.byName(name)
        .orElseGet(() -> new Modification(0, name.replace('[', '(').replace(']', ')'), Double.NaN));
  }

  /** A mass without a sign usually includes the residue, as in C[160], but some mean the shift. */
  private static Modification unsigned(double value, double tolerance, String sites) {
    double unmodified =
        switch (sites.charAt(0)) {
          case Unimod.N_TERMINUS -> HYDROGEN;
          case Unimod.C_TERMINUS -> Masses.WATER - HYDROGEN;
          default -> Masses.residue(sites.charAt(0));
        };
    Modification shift = Unimod.byMass(value, tolerance, sites);
    if (Double.isNaN(unmodified)) {
      return shift;
    }
    Modification total = Unimod.byMass(value - unmodified, tolerance, sites);
    return total.unimod() > 0 || (shift.unimod() == 0 && value > unmodified) ? total : shift;
  }
}
