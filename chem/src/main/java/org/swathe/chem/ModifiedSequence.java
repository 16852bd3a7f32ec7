package org.swathe.chem;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.swathe.base.io.Table;
import org.swathe.chem.Peptide.Site;

/**
 * Reads a peptide in the notations of OpenMS, DIA-NN, Spectronaut, Skyline, MaxQuant, PeakView, the
 * Trans-Proteomic Pipeline and ProForma. A modification that is not known is kept by its name.
 */
public final class ModifiedSequence {
  /** Twenty times the longest peptides that are searched for. */
  public static final int MAX_RESIDUES = 1000;

  private static final int MAX_CHARACTERS = 20 * MAX_RESIDUES;
  private static final Pattern FLANKED = Pattern.compile("[A-Z-]\\.[A-Zn].*\\.[A-Z-]");

  private record Written(int position, String spelling) {}

  private ModifiedSequence() {}

  /**
   * Parses a modified sequence.
   *
   * @throws IllegalArgumentException with the cause, to which the caller adds the file and place
   */
  public static Peptide parse(String text) {
    return parse(text, Reading.CURRENT);
  }

  public static Peptide parse(String text, Reading reading) {
    if (isPlain(text)) {
      return Peptide.of(text);
    }
    if (text.length() > MAX_CHARACTERS) {
      throw invalid(text, "it is too long");
    }
    return reading == Reading.CURRENT && ProForma.mayBeIn(text)
        ? ProForma.parse(text)
        : parseSites(text, reading);
  }

  /** Reads residues, each followed by its modifications in brackets. */
  static Peptide parseSites(String text, Reading reading) {
    boolean flanked = text.startsWith(".", 1) && FLANKED.matcher(text).matches();
    String body = flanked ? text.substring(2, text.length() - 2) : text;
    StringBuilder residues = new StringBuilder();
    List<Written> written = new ArrayList<>();
    int terminalFrom = 0;
    for (int at = 0; at < body.length(); at++) {
      char c = body.charAt(at);
      if (opens(body, at)) {
        int closing = closingBracket(body, at);
        String spelling = body.substring(at + 1, closing).strip();
        if (reading == Reading.FORMAT_1 || !ProForma.addsNothing(spelling)) {
          written.add(new Written(residues.length() - 1, spelling));
        }
        at = closing;
      } else if (c == '.' || c == '-' || ((c == 'n' || c == 'c') && marksTerminus(body, at))) {
        terminalFrom = opens(body, at + 1) ? written.size() + 1 : terminalFrom;
      } else if ((c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z')) {
        residues.append(Character.toUpperCase(c));
        terminalFrom = 0;
      } else if (c != '_' && c != ' ') {
        throw invalid(text, Table.quote(String.valueOf(c)) + " is no amino acid");
      }
    }
    if (residues.isEmpty() || residues.length() > MAX_RESIDUES) {
      throw invalid(text, "it must have 1 to " + MAX_RESIDUES + " residues");
    }
    String sequence = residues.toString();
    List<Site> sites = new ArrayList<>();
    for (Written one : written) {
      boolean terminal = terminalFrom > 0 && sites.size() + 1 >= terminalFrom;
      sites.add(
          site(sequence, terminal ? sequence.length() : one.position(), one.spelling(), reading));
    }
    return new Peptide(sequence, sites);
  }

  /** A modification given by name, accession or mass at a position as in {@link Site}. */
  public static Site site(String sequence, int position, String spelling) {
    return site(sequence, position, spelling, Reading.CURRENT);
  }

  public static Site site(String sequence, int position, String spelling, Reading reading) {
    String sites = sitesAt(sequence, position);
    return site(sequence, position, ModificationSpelling.resolve(spelling, sites, reading));
  }

  /** Programs differ on whether an end's modification is the terminus's; this settles it. */
  public static Site site(String sequence, int position, Modification modification) {
    String sites = sitesAt(sequence, position);
    for (int i = 0; i < sites.length(); i++) {
      if (Unimod.isUsualAt(modification, sites.charAt(i))) {
        return new Site(
            switch (sites.charAt(i)) {
              case Unimod.N_TERMINUS -> Peptide.N_TERMINUS;
              case Unimod.C_TERMINUS -> sequence.length();
              default -> Math.max(0, Math.min(position, sequence.length() - 1));
            },
            modification);
      }
    }
    return new Site(position, modification);
  }

  private static String sitesAt(String sequence, int position) {
    int last = sequence.length() - 1;
    if (position < Peptide.N_TERMINUS || position > sequence.length()) {
      throw invalid(sequence, "a modification lies outside it");
    } else if (position == Peptide.N_TERMINUS) {
      return Unimod.N_TERMINUS + sequence.substring(0, 1);
    } else if (position > last) {
      return Unimod.C_TERMINUS + sequence.substring(last);
    }
    String residue = sequence.substring(position, position + 1);
    if (position == 0) {
      return residue + Unimod.N_TERMINUS;
    }
    return position == last ? residue + Unimod.C_TERMINUS : residue;
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < 'A' || text.charAt(i) > 'Z') {
        return false;
      }
    }
    return !text.isEmpty() && text.length() <= MAX_RESIDUES;
  }

  private static boolean marksTerminus(String text, int at) {
    return opens(text, at + 1)
        && (text.charAt(at) == 'n' ? at == 0 : closingBracket(text, at + 1) == text.length() - 1);
  }

  private static boolean opens(String text, int at) {
    return at < text.length() && "([{".indexOf(text.charAt(at)) >= 0;
  }

  private static int closingBracket(String text, int opening) {
    char open = text.charAt(opening);
    char close = ")]}".charAt("([{".indexOf(open));
    int depth = 0;
    for (int at = opening; at < text.length(); at++) {
      if (text.charAt(at) == open) {
        depth++;
      } else if (text.charAt(at) == close && --depth == 0) {
        return at;
      }
    }
    throw invalid(text, "a bracket is not closed");
  }

  static IllegalArgumentException invalid(String text, String cause) {
    return new IllegalArgumentException(Table.quote(text) + " is not a peptide: " + cause);
  }
}
