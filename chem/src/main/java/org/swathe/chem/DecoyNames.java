package org.swathe.chem;

import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The marks by which FASTA files, libraries and search engines name decoy proteins. */
public final class DecoyNames {
  /** "Decoy receptor 3" is a protein, and a bare {@code rev} begins the genes REV1 and REV3L. */
  private static final Pattern SURE_PREFIX =
      Pattern.compile(
          "(?i:decoy(?!\\s|[_-]receptor)|xxx[_:-])|rev(?:sp|tr|gi)\\||##|RRRRR[A-Z]*+[^A-Z]");

  private static final Pattern SUFFIX = Pattern.compile("(?i)[_-](?:reversed|decoy)(?:$|\\|)");

  private static final Pattern WORD_PREFIX =
      Pattern.compile("(?i)(?:reversed?|rev|random|shuffled)[_:-](.*)");

  /** What follows the mark in real names: a species' code, or a word. */
  private static final Pattern MAY_BE_REAL =
      Pattern.compile("REV_[A-Z9][A-Z][A-Z\\d]{1,4}|[A-Za-z]+[_:-][A-Za-z][a-z]{2}[^|\\d]*");

  private DecoyNames() {}

  /** Whether the name alone shows a decoy. */
  public static boolean isDecoy(String protein) {
    return isDecoy(protein, other -> false);
  }

  /**
   * Some marks also begin real names, such as REV_HV1H2, Rev-erb and reverse_gyrase. These count
   * only if the file has a protein that is named as the rest is.
   */
  public static boolean isDecoy(String protein, Predicate<String> inFile) {
    String accession = ProteinId.parse(protein).accession();
    return isMarked(protein, inFile) || (!accession.equals(protein) && isMarked(accession, inFile));
  }

  private static boolean isMarked(String name, Predicate<String> inFile) {
    if (SURE_PREFIX.matcher(name).lookingAt() || SUFFIX.matcher(name).find()) {
      return true;
    }
    Matcher marked = WORD_PREFIX.matcher(name);
    return marked.matches()
        && (!MAY_BE_REAL.matcher(name).matches() || inFile.test(marked.group(1)));
  }
}
