package org.swathe.dbsearch.database;

import java.util.regex.Pattern;

/** The prefixes by which search engines and FASTA files mark decoy proteins. */
public final class DecoyNames {
  /** A bare {@code rev} counts only before a database tag, because REV1 and REV3L are genes. */
  private static final Pattern PREFIX =
      Pattern.compile("(?i:decoy|reversed?|rev|xxx|random|shuffled)[_:-]|rev(sp|tr|gi)\\||##");

  private DecoyNames() {}

  public static boolean isDecoy(String protein) {
    return PREFIX.matcher(protein).lookingAt();
  }
}
