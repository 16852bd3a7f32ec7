package org.swathe.report.read;

import java.util.regex.Pattern;
import org.swathe.base.io.Table;
import org.swathe.chem.ModifiedSequence;
import org.swathe.chem.Peptide;

/** Brings different programs' names for one run or one precursor to the same spelling. */
public final class CanonicalNames {
  private static final Pattern EXTENSIONS =
      Pattern.compile(
          "(?i)(\\.(mzML|mzMLb|mzXML|mz5|mgf|raw|wiff2?(\\.scan)?|d|dia|htrms|sqMass|osw|chrom"
              + "|gz|bz2|zstd?|xz|zip|7z|rar|tar|tgz)){1,4}$");
  private static final Pattern SLASH = Pattern.compile("[/\\\\]");

  private CanonicalNames() {}

  /** A path, written on any system, without its folder and extensions. */
  public static String run(String path) {
    // A Bruker run is a folder, so its path may end in a slash.
    String name = SLASH.splitAsStream(path).reduce("", (folder, last) -> last);
    return EXTENSIONS.matcher(name).replaceFirst("");
  }

  /** The cell, which is {@code AC[+57]K2}, {@code AC[+57]K/2} or {@code AC[+57]K_2}, in ours. */
  public static String precursorId(Table table, int column) {
    String id = table.text(column);
    int digits = chargeStart(table, column);
    return peptide(table, column, sequenceOf(id, digits)).modifiedSequence() + id.substring(digits);
  }

  static int chargeStart(Table table, int column) {
    String id = table.text(column);
    int start = id.length();
    while (start > 0 && id.charAt(start - 1) >= '0' && id.charAt(start - 1) <= '9') {
      start--;
    }
    if (start == 0 || start == id.length() || id.length() - start > 2) {
      throw table.error(
          column,
          Table.quote(id) + " is not a precursor",
          "Write the modified sequence and then the charge, as in PEPTIDEK2");
    }
    return start;
  }

  static String sequenceOf(String id, int chargeStart) {
    boolean separated = "/_.".indexOf(id.charAt(chargeStart - 1)) >= 0;
    return id.substring(0, chargeStart - (separated ? 1 : 0));
  }

  static Peptide peptide(Table table, int column, String text) {
    try {
      return ModifiedSequence.parse(text);
    } catch (IllegalArgumentException e) {
      throw table.error(column, String.valueOf(e.getMessage()), "Correct the cell");
    }
  }
}
