package org.swathe.chem;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A protein's identifier, as FASTA files, libraries and search results write it.
 *
 * @param accession the second field of {@code sp|P69776|LPP_ECOLI} and its like, after any mark
 *     that stands before it; of any other identifier, the whole
 * @param name UniProt's entry name, or empty
 */
public record ProteinId(String accession, String name) {
  private static final Pattern TAGGED =
      Pattern.compile(
          ">?([^|\\s]{0,40}[_:-])?([a-z]{2,3}|SP|TR)\\|([^|\\s]+)(?:\\|([^|\\s]*))?(?:\\s.*)?",
          Pattern.DOTALL);

  /** After other tags, such as gnl, jgi and pdb, the second field is a database or a structure. */
  private static final Set<String> ACCESSION_TAGS = Set.of("sp", "tr", "ref", "gb", "emb", "dbj");

  private static final Pattern UNIPROT_ACCESSION =
      Pattern.compile(
          "(?:[OPQ]\\d[A-Z\\d]{3}\\d|[A-NR-Z]\\d(?:[A-Z][A-Z\\d]{2}\\d){1,2})(?:-\\d+)?");

  private static final Pattern ENTRY_NAME = Pattern.compile("[A-Z\\d]{1,10}_[A-Z9][A-Z\\d]{2,4}");
  private static final Pattern COUNTED = Pattern.compile("\\d{1,4}/.+");

  /** The commas of beta-1,4-galactosyltransferase and 2',5'-oligoadenylate are passed over. */
  private static final Pattern COMMA = Pattern.compile("(?<![\\d']),|,(?!\\d'?-)");

  private static final Pattern PLAIN_WORD =
      Pattern.compile("[a-z]{6,}|Hypothetical|Predicted|Protein|Putative|Uncharacteri[sz]ed");

  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  public static ProteinId parse(String text) {
    if (text.indexOf('|') > 0) {
      Matcher id = TAGGED.matcher(text);
      if (id.matches()
          && (ACCESSION_TAGS.contains(id.group(2).toLowerCase(Locale.ROOT))
              || isUniProtAccession(id.group(3)))) {
        return new ProteinId(
            Objects.toString(id.group(1), "") + id.group(3), Objects.toString(id.group(4), ""));
      }
    }
    return new ProteinId(text, "");
  }

  /** Whether it has the shape of {@code P69776} or {@code P69776-2}. */
  public static boolean isUniProtAccession(String text) {
    return UNIPROT_ACCESSION.matcher(text).matches();
  }

  /** Whether it has the shape of {@code LPP_ECOLI}. */
  public static boolean isEntryName(String text) {
    return text.indexOf('_') > 0 && ENTRY_NAME.matcher(text).matches();
  }

  /**
   * The identifiers of a list, stripped and perhaps empty. Semicolons separate them; so do the
   * commas that DIA-NN passes on, and the slashes of SpectraST's {@code 2/P1/P2}. A semicolon
   * within a name becomes a comma, so that the name can stand in our own lists.
   */
  public static List<String> split(String list) {
    List<String> identifiers = new ArrayList<>();
    for (String entry : rejoined(list.split(";", -1))) {
      identifiers.addAll(entry.indexOf(',') < 0 ? bySlashes(entry) : byCommas(entry));
    }
    return identifiers;
  }

  /**
   * The identifier of a whole FASTA header, as some libraries and search results keep it: its first
   * word, unless that is only the start of "hypothetical protein 12".
   */
  public static String inHeader(String header) {
    String word = SPACES.split(header.strip(), 2)[0];
    return PLAIN_WORD.matcher(word).matches()
        ? SPACES.matcher(header.strip()).replaceAll(" ")
        : word;
  }

  /** A name as it can stand in a list without being split. */
  static String listable(String name) {
    String commas = name.replace(';', ',');
    if (split(commas).size() == 1) {
      return commas;
    }
    String joined = commas.replace(',', '+');
    return split(joined).size() == 1 ? joined : joined.replace('/', '+');
  }

  private static List<String> bySlashes(String entry) {
    if (entry.indexOf('/') > 0 && COUNTED.matcher(entry).matches()) {
      // Converters even count the count, as in 1/2/P1/P2.
      List<String> parts = List.of(entry.split("/", -1));
      for (int first = 1; first <= 2; first++) {
        if (parts.get(first - 1).equals(String.valueOf(parts.size() - first))) {
          return parts.subList(first, parts.size());
        }
      }
    }
    return List.of(entry);
  }

  private static List<String> byCommas(String entry) {
    List<String> counted = bySlashes(entry);
    if (!counted.get(0).equals(entry)) {
      return counted;
    }
    // OpenProt lists a protein's accessions before its fields: P1,P2|TX=10090.
    int bar = entry.indexOf('|');
    boolean synonyms = bar > entry.lastIndexOf(',') && entry.indexOf('=', bar) > 0;
    boolean words = entry.replace(", ", ",").indexOf(' ') >= 0 || isWording(entry);
    return synonyms || words ? List.of(entry) : rejoined(COMMA.split(entry, -1));
  }

  /** "Enolase, cytosolic" is one name, and "P1, P2" are two. */
  private static boolean isWording(String entry) {
    return entry.contains(", ")
        && Stream.of(entry.split(",", -1)).anyMatch(part -> !DIGITS.matcher(part).find());
  }

  private static List<String> rejoined(String[] pieces) {
    List<String> names = new ArrayList<>();
    for (String piece : pieces) {
      int last = names.size() - 1;
      if (last >= 0 && continues(names.get(last), piece)) {
        names.set(last, names.get(last) + "," + piece.stripTrailing());
      } else {
        names.add(piece.strip());
      }
    }
    return names;
  }

  private static boolean continues(String name, String piece) {
    if (name.indexOf(' ') > 0 && piece.matches(" [a-z][^|]*")) {
      return true;
    }
    int bar = name.indexOf('|');
    if (bar < 0 || !parse(name).accession().equals(name)) {
      return false;
    }
    // BioMart lists values within its fields: ENSG1|ENSE1;ENSE2|1;2|GENE.
    String before = name.substring(Math.max(name.lastIndexOf('|'), name.lastIndexOf(',')) + 1);
    String after = piece.split("\\|", 2)[0];
    return alike(before, after) && !alike(name.substring(0, bar), after);
  }

  private static boolean alike(String one, String other) {
    String shape = DIGITS.matcher(one).replaceAll("0");
    return shape.contains("0") && shape.equals(DIGITS.matcher(other).replaceAll("0"));
  }
}
