package org.swathe.chem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Rewrites what only ProForma 2 has, so that each modification is one name or mass behind its
 * residue. Cross-links, chimeras and modifications without any site are not peptidoforms that can
 * be looked for, and are refused.
 */
final class ProForma {
  private static final Pattern CHARGE = Pattern.compile("/\\+?\\d{1,2}$");
  private static final Pattern GLOBAL = Pattern.compile("<\\[(.+?)]@([^<>]+)>");
  private static final Pattern RANGE = Pattern.compile("\\(([A-Z]{2,})\\)\\[([^\\[\\]]+)]");
  private static final Pattern UNSURE_ORDER = Pattern.compile("\\(\\?([A-Z]+)\\)");
  private static final Pattern GROUP = Pattern.compile("#\\w+(\\([\\d.]+\\))?$");
  private static final Pattern CROSS_LINK = Pattern.compile("(?i)#(XL\\w+|BRANCH)]");
  private static final Pattern SOURCE = Pattern.compile("(?i)^(?:U|M|R|Obs):\\s*");
  private static final Pattern SHORT_ACCESSION = Pattern.compile("(?i)M:\\d{5}");
  private static final Pattern SUGAR =
      Pattern.compile("\\s*(HexNAc|dHex|Fuc|NeuAc|NeuGc|Pen|Hex)\\s*(\\d{1,3})?\\s*");

  private static final Map<String, String> SUGARS =
      Map.of(
          "Hex", "C6H10O5",
          "HexNAc", "C8H13NO5",
          "dHex", "C6H10O4",
          "Fuc", "C6H10O4",
          "NeuAc", "C11H17NO8",
          "NeuGc", "C11H17NO9",
          "Pen", "C5H8O4");

  /** Formulas are exact, and Unimod's masses have six decimals. */
  private static final double FORMULA_TOLERANCE_DA = 1e-4;

  private ProForma() {}

  /** False for the sequences of most libraries, which are thus spared all of this. */
  static boolean mayBeIn(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '<'
          || c == '/'
          || c == '?'
          || c == '#'
          || (c == ')' && text.startsWith("[", i + 1))) {
        return true;
      }
    }
    return false;
  }

  static Peptide parse(String text) {
    if (CROSS_LINK.matcher(text).find()) {
      throw ModifiedSequence.invalid(text, "it is cross-linked");
    } else if (text.contains("]?") || text.contains("]^")) {
      throw ModifiedSequence.invalid(text, "a modification has no site");
    }
    if (text.startsWith("<13C>") || text.startsWith("<15N>")) {
      return labelled(text.substring(1, 4), text.substring(5));
    }
    List<Matcher> globals = new ArrayList<>();
    String body = CHARGE.matcher(text).replaceFirst("");
    for (Matcher next = GLOBAL.matcher(body); next.lookingAt(); next = GLOBAL.matcher(body)) {
      globals.add(next);
      body = body.substring(next.end());
    }
    body = UNSURE_ORDER.matcher(body).replaceAll("$1");
    body =
        RANGE
            .matcher(body)
            .replaceAll(range -> Matcher.quoteReplacement(placed(range.group(1), range.group(2))));
    Peptide peptide = ModifiedSequence.parseSites(body, Reading.CURRENT);
    List<Peptide.Site> sites = new ArrayList<>(peptide.sites());
    for (Matcher global : globals) {
      for (String target : global.group(2).split(",", -1)) {
        positions(peptide.sequence(), target.strip())
            .forEach(
                at -> sites.add(ModifiedSequence.site(peptide.sequence(), at, global.group(1))));
      }
    }
    return new Peptide(peptide.sequence(), sites);
  }

  /** Every atom of an element is heavy, as in metabolic labelling; modifications stay light. */
  private static Peptide labelled(String isotope, String rest) {
    if (rest.startsWith("<1")) {
      throw ModifiedSequence.invalid(rest, "it has several isotope labels");
    }
    Peptide light = parse(rest);
    String element = isotope.substring(2);
    double step = new Composition(Map.of(isotope, 1, element, -1)).mass();
    List<Peptide.Site> sites = new ArrayList<>(light.sites());
    for (int at = 0; at < light.length(); at++) {
      char residue = light.sequence().charAt(at);
      double gain = step * Isotopes.atoms(residue, element.charAt(0));
      sites.add(
          new Peptide.Site(at, Unimod.byMass(gain, FORMULA_TOLERANCE_DA, String.valueOf(residue))));
    }
    return new Peptide(light.sequence(), sites);
  }

  /** A modification of a range goes to the first residue that it is usual on. */
  private static String placed(String residues, String tag) {
    if (Unimod.commonByName(residues).isPresent()) {
      // A name in capitals, as in K(GG)[+8].
      return "(" + residues + ")[" + tag + "]";
    }
    int at =
        IntStream.range(0, residues.length())
            .filter(i -> Unimod.isUsualAt(resolve(tag, residues), residues.charAt(i)))
            .findFirst()
            .orElse(0);
    return residues.substring(0, at + 1) + "[" + tag + "]" + residues.substring(at + 1);
  }

  private static IntStream positions(String sequence, String target) {
    String upper = target.toUpperCase(Locale.ROOT);
    String residue = upper.substring(upper.indexOf(':') + 1).replaceFirst("[NC]-TERM", "");
    if (upper.startsWith("N-TERM")) {
      return sequence.startsWith(residue) ? IntStream.of(Peptide.N_TERMINUS) : IntStream.empty();
    } else if (upper.startsWith("C-TERM")) {
      return sequence.endsWith(residue) ? IntStream.of(sequence.length()) : IntStream.empty();
    }
    return IntStream.range(0, sequence.length())
        .filter(i -> upper.indexOf(sequence.charAt(i)) >= 0);
  }

  /** Whether a tag is only a remark, or marks another possible site of a modification. */
  static boolean addsNothing(String tag) {
    return (tag.startsWith("#") || hasPrefix(tag, "INFO:")) && descriptions(tag).isEmpty();
  }

  /** Of a tag's descriptions, the first with an accession, or else the first with a mass. */
  static Modification resolve(String tag, String sites) {
    return descriptions(tag).stream()
        .map(description -> describedBy(description, sites))
        .min(Comparator.comparingInt(m -> Double.isNaN(m.massDelta()) ? 2 : m.unimod() > 0 ? 0 : 1))
        .orElseGet(() -> ModificationSpelling.unknown(tag));
  }

  private static List<String> descriptions(String tag) {
    return Stream.of(tag.split("\\|", -1))
        .map(part -> GROUP.matcher(part.strip()).replaceFirst(""))
        .filter(part -> !part.isEmpty() && !hasPrefix(part, "INFO:"))
        .toList();
  }

  private static Modification describedBy(String description, String sites) {
    String value = description.substring(description.indexOf(':') + 1);
    double mass = Double.NaN;
    if (hasPrefix(description, "Formula:")) {
      mass = mass(value);
    } else if (hasPrefix(description, "Glycan:")) {
      mass = glycanMass(value);
    }
    if (!Double.isNaN(mass)) {
      return Unimod.byMass(mass, FORMULA_TOLERANCE_DA, sites);
    }
    // M:00719 is an accession of PSI-MOD, and no mass.
    String bare =
        SHORT_ACCESSION.matcher(description).matches()
            ? "MOD:" + value
            : SOURCE.matcher(description).replaceFirst("");
    return ModificationSpelling.known(bare, sites, Reading.CURRENT)
        .or(() -> Unimod.byName(bare))
        .orElseGet(() -> ModificationSpelling.unknown(bare));
  }

  private static double glycanMass(String glycan) {
    double mass = glycan.isEmpty() ? Double.NaN : 0;
    Matcher sugar = SUGAR.matcher(glycan);
    for (int at = 0; at < glycan.length(); at = sugar.end()) {
      if (!sugar.region(at, glycan.length()).lookingAt()) {
        return Double.NaN;
      }
      int count = sugar.group(2) == null ? 1 : Integer.parseInt(sugar.group(2));
      mass += count * mass(SUGARS.getOrDefault(sugar.group(1), ""));
    }
    return mass;
  }

  private static double mass(String formula) {
    return Composition.parse(formula).map(Composition::mass).orElse(Double.NaN);
  }

  private static boolean hasPrefix(String text, String prefix) {
    return text.regionMatches(true, 0, prefix, 0, prefix.length());
  }
}
