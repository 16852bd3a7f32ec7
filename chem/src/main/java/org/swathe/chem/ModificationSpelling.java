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
  static Modification resolve(String spelling, String sites, Reading reading) {
    Optional<Modification> known = known(spelling, sites, reading);
    if (known.isPresent()) {
      return known.get();
    } else if (reading == Reading.CURRENT) {
      return ProForma.resolve(spelling, sites);
    }
    String name = spelling.startsWith("U:") ? spelling.substring(2) : spelling;
    return commonByName(name, reading).orElseGet(() -> unknown(name));
  }

  /** By a common name, an accession or a mass. */
  static Optional<Modification> known(String spelling, String sites, Reading reading) {
    Optional<Modification> named = commonByName(spelling, reading);
    if (named.isPresent()) {
      return named;
    }
    Matcher accession = ACCESSION.matcher(spelling);
    if (accession.matches()) {
      return Optional.of(Unimod.byAccession(Integer.parseInt(accession.group(1)), reading));
    }
    Matcher mass = MASS.matcher(spelling);
    if (mass.matches()) {
      int places = mass.group(2) == null ? 0 : mass.group(2).length();
      double tolerance = 0.5 * Math.pow(10, -places) + SLACK_DA;
      double value = Double.parseDouble(spelling.replace(',', '.'));
      return Optional.of(
          mass.group(1).isEmpty()
              ? unsigned(value, tolerance, sites)
              : Unimod.byMass(value, tolerance, sites));
    }
    return Optional.empty();
  }

  static Modification unknown(String name) {
    return new Modification(0, name.replace('[', '(').replace(']', ')'), Double.NaN);
  }

  private static Optional<Modification> commonByName(String name, Reading reading) {
    boolean wasUnknown = reading == Reading.FORMAT_1 && name.regionMatches(true, 0, "MOD:", 0, 4);
    return wasUnknown ? Optional.empty() : Unimod.commonByName(name);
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
