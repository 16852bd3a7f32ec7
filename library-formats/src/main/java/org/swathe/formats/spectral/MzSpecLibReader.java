package org.swathe.formats.spectral;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.swathe.assays.assembly.LibraryAssembler;
import org.swathe.base.io.TextFile;
import org.swathe.chem.Reading;

/** Reads the text form of the PSI's mzSpecLib. Of a spectrum's analytes, the first is taken. */
public final class MzSpecLibReader {
  private static final String SECOND = "UO:0000010";
  private static final String SPECTRUM_SET = "<AttributeSet Spectrum=";

  private final TextFile text;
  private final LibraryAssembler library;
  private final Set<String> decoySets = new HashSet<>();
  private String section = "";
  private @Nullable Entry entry;
  private StringJoiner accessions = new StringJoiner(";");
  private int analytes;
  private boolean hasIrt;

  /** A prefix such as [1] ties a value to its unit. Times are kept in minutes. */
  private String timeGroup = "";

  private final Set<String> groupsInSeconds = new HashSet<>();

  private MzSpecLibReader(TextFile text, LibraryAssembler library) {
    this.text = text;
    this.library = library;
  }

  public static void read(Path file, LibraryAssembler library) {
    try (TextFile text = TextFile.open(file)) {
      MzSpecLibReader reader = new MzSpecLibReader(text, library);
      for (String line = text.readLine(); line != null; line = text.readLine()) {
        if (!line.isBlank() && !line.startsWith("#")) {
          reader.line(line.strip());
        }
      }
      reader.endSpectrum();
    }
    library.countListedProteins();
  }

  private void line(String line) {
    if (line.startsWith("<")) {
      beginSection(line);
    } else if (entry != null && section.equals("<Peaks>")) {
      entry.peak(line);
    } else if (line.indexOf('|') > 0 && line.indexOf('=') > line.indexOf('|')) {
      String term = line.substring(0, line.indexOf('|'));
      String value = line.substring(line.indexOf('=') + 1);
      if (section.startsWith(SPECTRUM_SET) && isDecoyOrigin(value)) {
        decoySets.add(section.substring(SPECTRUM_SET.length()).replace(">", ""));
      } else if (entry != null && analytes <= 1) {
        int group = term.indexOf(']') + 1;
        attribute(entry, term.substring(0, group), term.substring(group), value);
      }
    }
  }

  private void beginSection(String line) {
    section = line;
    if (line.startsWith("<Spectrum") || line.startsWith("<Cluster")) {
      endSpectrum();
    }
    if (line.startsWith("<Spectrum")) {
      entry = new Entry(text, library);
      entry.decoy = decoySets.contains("all");
    } else if (line.startsWith("<Analyte")) {
      analytes++;
    }
  }

  private void attribute(Entry spectrum, String group, String term, String value) {
    switch (term) {
      case "MS:1003270" -> spectrum.name(value);
      case "MS:1003169" -> spectrum.sequence(value);
      case "MS:1000888" -> {
        // The stripped sequence, for want of a modified one.
        if (spectrum.peptide == null) {
          spectrum.sequence(value);
        }
      }
      case "MS:1000041" -> spectrum.charge(value);
      case "MS:1003053" -> spectrum.mz = spectrum.mzOf(value);
      case "MS:1000744", "MS:1003208" ->
          spectrum.mz = Double.isNaN(spectrum.mz) ? spectrum.mzOf(value) : spectrum.mz;
      case "MS:1000896" -> {
        spectrum.irt = spectrum.number(value);
        hasIrt = true;
      }
      case "MS:1000894" -> {
        spectrum.irt = hasIrt ? spectrum.irt : spectrum.number(value);
        timeGroup = group;
      }
      case "UO:0000000" -> {
        if (value.startsWith(SECOND) && !group.isEmpty()) {
          groupsInSeconds.add(group);
        }
      }
      case "MS:1002476", "MS:1002815" ->
          spectrum.mobility = LibraryAssembler.mobility(spectrum.number(value));
      case "MS:1000885" -> accessions.add(spectrum.accessions(value));
      case "MS:1003212" -> spectrum.decoy |= decoySets.contains(value);
      case "MS:1003072" -> spectrum.decoy |= isDecoyOrigin(value);
      default -> {}
    }
  }

  /** The vocabulary has several kinds of decoy spectrum, all named so. */
  private static boolean isDecoyOrigin(String value) {
    return value.startsWith("MS:") && value.endsWith("decoy spectrum");
  }

  private void endSpectrum() {
    if (entry != null) {
      if (!hasIrt && groupsInSeconds.contains(timeGroup) && library.reading() == Reading.CURRENT) {
        entry.irt /= 60;
      }
      entry.proteins = library.proteins().parse(accessions.toString(), "", "");
      entry.addToLibrary();
    }
    entry = null;
    accessions = new StringJoiner(";");
    analytes = 0;
    hasIrt = false;
    timeGroup = "";
    groupsInSeconds.clear();
  }
}
