package org.swathe.chem;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The atoms that a modification adds or, with a negative count, removes.
 *
 * @param atoms by element, such as {@code C}, or by heavy isotope, such as {@code 13C}
 */
public record Composition(Map<String, Integer> atoms) {
  private static final Pattern ATOM =
      Pattern.compile(
          "\\s*(?:\\[(\\d{1,3}[A-Z][a-z]?)\\s*(-?\\d{1,4})?]|([A-Z][a-z]?)\\s*(-?\\d{1,4})?)\\s*");

  private static final Map<String, Double> MASSES =
      Map.ofEntries(
          Map.entry("H", 1.00782503207),
          Map.entry("2H", 2.0141017778),
          Map.entry("C", 12.0),
          Map.entry("13C", 13.0033548378),
          Map.entry("N", 14.0030740048),
          Map.entry("15N", 15.0001088982),
          Map.entry("O", 15.99491461956),
          Map.entry("18O", 17.999161),
          Map.entry("F", 18.99840322),
          Map.entry("Na", 22.9897692809),
          Map.entry("P", 30.97376163),
          Map.entry("S", 31.972071),
          Map.entry("Cl", 34.96885268),
          Map.entry("K", 38.96370668),
          Map.entry("Ca", 39.96259098),
          Map.entry("Fe", 55.9349375),
          Map.entry("Br", 78.9183371),
          Map.entry("Se", 79.9165213),
          Map.entry("I", 126.904473));

  public Composition {
    atoms = Map.copyOf(atoms);
  }

  /** Reads a formula as ProForma writes it: {@code HO3P}, {@code [13C6]C-6}. */
  public static Optional<Composition> parse(String formula) {
    Map<String, Integer> atoms = new HashMap<>();
    Matcher atom = ATOM.matcher(formula);
    for (int at = 0; at < formula.length(); at = atom.end()) {
      if (!atom.region(at, formula.length()).lookingAt()) {
        return Optional.empty();
      }
      int symbol = atom.group(1) != null ? 1 : 3;
      String count = atom.group(symbol + 1);
      atoms.merge(atom.group(symbol), count == null ? 1 : Integer.parseInt(count), Integer::sum);
    }
    return atoms.isEmpty() ? Optional.empty() : Optional.of(new Composition(atoms));
  }

  /** The atoms of an element, whatever their isotope. */
  public int count(String element) {
    return atoms.entrySet().stream()
        .filter(atom -> atom.getKey().replaceFirst("^\\d+", "").equals(element))
        .mapToInt(Map.Entry::getValue)
        .sum();
  }

  /** The monoisotopic mass; NaN with an element that peptides seldom carry. */
  public double mass() {
    return new TreeMap<>(atoms)
        .entrySet().stream()
            .mapToDouble(atom -> atom.getValue() * MASSES.getOrDefault(atom.getKey(), Double.NaN))
            .sum();
  }
}
