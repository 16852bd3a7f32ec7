package org.swathe.formats.spectral;

import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.swathe.assays.assembly.LibraryAssembler;
import org.swathe.base.io.Table;
import org.swathe.base.io.TextFile;
import org.swathe.chem.Peptide;

/** Reads NIST's MSP and SpectraST's sptxt, which differ only in the spelling of their keys. */
public final class MspReader {
  private static final Pattern ATTRIBUTE = Pattern.compile("(?<!\\S)(\\w++)=(\"[^\"]*+\"|\\S*+)");

  /** NIST allows several peaks on a line, as in 26 430; 27 340; or 26:430 27:340. */
  private static final Pattern PAIR =
      Pattern.compile(
          "\\G([\\d.]++)[\\s:,]++([\\d.]++)(?:\\s*+;\\s*+|\\s*+$|(?=\\s++[\\d.]++:)\\s++)");

  private final TextFile text;
  private final LibraryAssembler library;
  private final Entry entry;
  private boolean hasIrt;
  private @Nullable ModificationList modifications;

  private MspReader(TextFile text, LibraryAssembler library) {
    this.text = text;
    this.library = library;
    entry = new Entry(text, library);
  }

  public static boolean beginsEntry(String line) {
    return line.regionMatches(true, 0, "Name:", 0, "Name:".length());
  }

  public static void read(Path file, LibraryAssembler library) {
    try (TextFile text = TextFile.open(file)) {
      PositionBase base = new PositionBase(library.reading());
      MspReader current = null;
      for (String raw = text.readLine(); raw != null; raw = text.readLine()) {
        String line = raw.strip();
        if (beginsEntry(line)) {
          if (current != null) {
            current.end(base);
          }
          current = new MspReader(text, library);
        }
        if (current != null && !line.isEmpty() && !line.startsWith("#")) {
          current.line(line);
        }
      }
      if (current != null) {
        current.end(base);
      }
      base.finish();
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
      case "mods" -> modifications(entry.peptide, value);
      case "ionmobility" -> entry.mobility = LibraryAssembler.mobility(firstNumber(value));
      case "protein", "proteinid", "proteinids" ->
          entry.proteins = library.proteins().parse(entry.accessions(value), "", "");
      case "remark", "spec" -> entry.decoy |= value.toLowerCase(Locale.ROOT).contains("decoy");
      default -> {}
    }
  }

  private double firstNumber(String list) {
    return entry.number(list.split(",", 2)[0]);
  }

  /** A position outside the peptide is reported here, where its line is known. */
  private void modifications(Peptide named, String list) {
    ModificationList parsed = ModificationList.parse(named, list);
    if (parsed.items().stream()
        .anyMatch(item -> item.position() > named.length() || item.position() < -2)) {
      throw text.error(
          Table.quote(named.sequence()) + " is not a peptide: a modification lies outside it",
          "Correct the entry's Mods");
    }
    modifications = parsed;
  }

  private void end(PositionBase base) {
    if (modifications == null || !base.holds(entry, modifications)) {
      entry.addToLibrary();
    }
  }
}
