package org.swathe.formats.spectral;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.swathe.assays.assembly.LibraryAssembler;
import org.swathe.base.io.Table;
import org.swathe.base.io.TextFile;
import org.swathe.chem.ModifiedSequence;
import org.swathe.chem.Peptide;
import org.swathe.chem.Peptide.Site;

/** Reads NIST's MSP and SpectraST's sptxt, which differ only in the spelling of their keys. */
public final class MspReader {
  private static final Pattern ATTRIBUTE = Pattern.compile("(?<!\\S)(\\w++)=(\"[^\"]*+\"|\\S*+)");

  /** The start of one modification in 2/0,A,Acetyl/4,C,CAM or 2(0,A,Acetyl)(4,C,CAM). */
  private static final Pattern MODIFICATION = Pattern.compile("(/|\\)?\\()(-?\\d{1,4}),([A-Z^]),");

  /** NIST allows several peaks on a line, as in 26 430; 27 340; or 26:430 27:340. */
  private static final Pattern PAIR =
      Pattern.compile(
          "\\G([\\d.]++)[\\s:,]++([\\d.]++)(?:\\s*+;\\s*+|\\s*+$|(?=\\s++[\\d.]++:)\\s++)");

  /** SpectraST's position for the C-terminus. */
  private static final int C_TERMINUS = -2;

  private final TextFile text;
  private final LibraryAssembler library;
  private final Entry entry;
  private boolean hasIrt;

  private MspReader(TextFile text, LibraryAssembler library) {
    this.text = text;
    this.library = library;
    entry = new Entry(text);
  }

  public static boolean beginsEntry(String line) {
    return line.regionMatches(true, 0, "Name:", 0, "Name:".length());
  }

  public static void read(Path file, LibraryAssembler library) {
    try (TextFile text = TextFile.open(file)) {
      MspReader current = null;
      for (String raw = text.readLine(); raw != null; raw = text.readLine()) {
        String line = raw.strip();
        if (beginsEntry(line)) {
          if (current != null) {
            current.entry.addTo(library);
          }
          current = new MspReader(text, library);
        }
        if (current != null && !line.isEmpty() && !line.startsWith("#")) {
          current.line(line);
        }
      }
      if (current != null) {
        current.entry.addTo(library);
      }
    }
  }

  private void line(String line) {
    int colon = line.indexOf(':');
    if (colon < 0 || Character.isDigit(line.charAt(0))) {
      peaks(line);
      return;
    }
    String key = Table.key(line.substring(0, colon));
    String value = line.substring(colon + 1).strip();
    if (key.equals("name")) {
      entry.name(value);
    } else if (key.startsWith("comment")) {
      for (Matcher found = ATTRIBUTE.matcher(value); found.find(); ) {
        attribute(Table.key(found.group(1)), found.group(2).replace("\"", ""));
      }
    } else {
      attribute(key, value);
    }
  }

  private void peaks(String line) {
    int end = 0;
    if (line.indexOf(';') > 0 || line.indexOf(':') > 0) {
      for (Matcher pair = PAIR.matcher(line); pair.find(); end = pair.end()) {
        entry.peak(pair.group(1) + " " + pair.group(2));
      }
    }
    if (end < line.length()) {
      entry.peak(line.substring(end));
    }
  }

  private void attribute(String key, String value) {
    if (value.isBlank() || entry.peptide == null) {
      return;
    }
    switch (key) {
      case "precursormz", "mzexact" -> entry.mz = entry.mzOf(value);
      case "parent" -> entry.mz = Double.isNaN(entry.mz) ? entry.mzOf(value) : entry.mz;
      case "irt" -> {
        entry.irt = firstNumber(value);
        hasIrt = true;
      }
      case "retentiontime", "rtinseconds", "rt" ->
          entry.irt = hasIrt ? entry.irt : firstNumber(value);
      case "mods" -> entry.peptide = modified(entry.peptide, value);
      case "ionmobility" -> entry.mobility = LibraryAssembler.mobility(firstNumber(value));
      case "protein", "proteinid", "proteinids" ->
          entry.proteins = library.proteins().parse(Entry.accession(value), "", "");
      case "remark", "spec" -> entry.decoy |= value.toLowerCase(Locale.ROOT).contains("decoy");
      default -> {}
    }
  }

  private double firstNumber(String list) {
    return entry.number(list.split(",", 2)[0]);
  }

  /** The list's names are more exact than the rounded masses in a name, if they are known. */
  private Peptide modified(Peptide named, String list) {
    List<Site> sites = new ArrayList<>();
    Matcher start = MODIFICATION.matcher(list);
    for (boolean more = start.find(); more; ) {
      int place = place(named, Integer.parseInt(start.group(2)), start.group(3));
      boolean bracketed = start.group(1).endsWith("(");
      int from = start.end();
      more = start.find();
      int last = bracketed ? Math.max(from, list.length() - 1) : list.length();
      String name = list.substring(from, more ? start.start() : last);
      try {
        sites.add(ModifiedSequence.site(named.sequence(), place, name));
      } catch (IllegalArgumentException e) {
        throw text.error(String.valueOf(e.getMessage()), "Correct the entry's Mods");
      }
    }
    Peptide listed = new Peptide(named.sequence(), sites);
    boolean complete = !Double.isNaN(listed.mass()) && sites.size() >= named.sites().size();
    return complete || named.sites().isEmpty() ? listed : named;
  }

  /** Most programs count from 0; the residue's letter shows those that count from 1. */
  private static int place(Peptide peptide, int position, String residue) {
    if (residue.equals("^")) {
      return Peptide.N_TERMINUS;
    } else if (position == C_TERMINUS) {
      return peptide.length();
    }
    String sequence = peptide.sequence();
    boolean fromOne =
        !sequence.startsWith(residue, position) && sequence.startsWith(residue, position - 1);
    return fromOne ? position - 1 : position;
  }
}
