package org.swathe.base.io;

import java.util.regex.Pattern;

/** How a name goes into a cell so that it stays text and stays in its column, and comes back. */
public final class CellText {
  /**
   * Names such as -IFN, +/+ and -1.5e3. Without brackets, quotes, bars or exclamation marks they
   * can call no function and no other program.
   */
  private static final Pattern SIGNED_NAME = Pattern.compile("[-+][-+/%.,:;_ \\p{L}\\p{N}]*");

  private static final Pattern ARITHMETIC =
      Pattern.compile("[-+ ]++[\\d.,% ]++[-+/][-+/\\d.,% ]++");

  private static final Pattern GUARDED = Pattern.compile("'++\\s*+[-+=@]");

  /** Unicode's pictures of the control characters start here. */
  private static final int PICTURES = 0x2400;

  private static final String BREAKS = "\t\n\r";

  private CellText() {}

  /** With an apostrophe in front, if a spreadsheet would run it as a formula. */
  public static String guarded(String text) {
    if (text.isEmpty() || Character.isLetterOrDigit(text.charAt(0))) {
      return text;
    }
    String shown = text.stripLeading();
    boolean formula =
        !shown.isEmpty()
            && "=+-@".indexOf(shown.charAt(0)) >= 0
            && (!SIGNED_NAME.matcher(shown).matches() || ARITHMETIC.matcher(shown).matches());
    // A name's own apostrophe must not be taken for ours.
    return formula || GUARDED.matcher(text).lookingAt() ? "'" + text : text;
  }

  static String unguarded(String cell) {
    return cell.startsWith("'") && GUARDED.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }

  /** With a space for whatever some program takes for the end of a cell or a line. */
  static String flat(String text) {
    String flat = text;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c == 0x85 || c == 0x2028 || c == 0x2029) {
        flat = flat.replace(c, ' ');
      }
    }
    return flat;
  }

  /** For tables that must read back the same: tabs and line ends become their pictures, as ␉. */
  public static String pictured(String text) {
    return shifted(text, 0, PICTURES);
  }

  static String unpictured(String cell) {
    return shifted(cell, PICTURES, 0);
  }

  private static String shifted(String text, int from, int to) {
    String shifted = text;
    for (int i = 0; i < BREAKS.length(); i++) {
      shifted = shifted.replace((char) (from + BREAKS.charAt(i)), (char) (to + BREAKS.charAt(i)));
    }
    return shifted;
  }
}
