package org.swathe.formats.spectral;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.swathe.assays.assembly.IonLabel;
import org.swathe.assays.assembly.LibraryAssembler;
import org.swathe.base.io.DecimalParser;
import org.swathe.base.io.Table;
import org.swathe.base.io.TextFile;
import org.swathe.chem.IonType;
import org.swathe.chem.ModifiedSequence;
import org.swathe.chem.Peptide;
import org.swathe.chem.ProteinId;
import org.swathe.chem.Reading;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragment;
import org.swathe.traml.Fragments;
import org.swathe.traml.Protein;

/** One entry of a spectral library in text, filled in as its lines are read. */
final class Entry {
  private static final Pattern ION = Pattern.compile("(.+?)/(\\d{1,2})(?:[_\\s\\[].*)?");
  private static final Pattern PEAK = Pattern.compile("(\\S+)\\s+(\\S+)\\s*(.*)", Pattern.DOTALL);

  /** Descriptions have semicolons too, so one counts only before what looks like an identifier. */
  private static final Pattern NEXT_PROTEIN =
      Pattern.compile(";\\s*+(?=[a-z]{2,3}\\||[A-Z]{1,7}_?\\d[\\w.-]{4,}+\\s*+(?:;|$))");

  private static final double ION_TRAP_TH = 0.5;
  private static final String REMEDY = "Correct the line";

  private final TextFile text;
  private final LibraryAssembler library;
  private final DecimalParser decimals = new DecimalParser();
  private final List<Fragment> peaks = new ArrayList<>();
  @Nullable Peptide peptide;
  int charge;
  double mz = Double.NaN;
  double irt = Double.NaN;
  double mobility = Double.NaN;
  List<Protein> proteins = List.of();
  boolean decoy;

  Entry(TextFile text, LibraryAssembler library) {
    this.library = library;
    this.text = text;
  }

  /** Takes the peptide and charge from a name like PEPTIDE/2, and ignores any other. */
  void name(String name) {
    Matcher ion = ION.matcher(name);
    if (ion.matches()) {
      sequence(ion.group(1));
      charge = Integer.parseInt(ion.group(2));
    }
  }

  void sequence(String written) {
    try {
      peptide = ModifiedSequence.parse(written, library.reading());
    } catch (IllegalArgumentException notPeptide) {
      peptide = null;
    }
  }

  void charge(String written) {
    double value = number(written.replace("+", ""));
    if (value != 0 && !LibraryAssembler.isCharge(value)) {
      throw text.error(Table.quote(written) + " is not a charge", REMEDY);
    }
    charge = (int) value;
  }

  double number(String written) {
    double value = decimals.parse(written.strip());
    if (Double.isNaN(value)) {
      throw text.error(Table.quote(written) + " is not a number", REMEDY);
    }
    return value;
  }

  double mzOf(String written) {
    double value = number(written);
    if (!LibraryAssembler.isMz(value)) {
      throw text.error(Table.quote(written) + " is not an m/z", REMEDY);
    }
    return value;
  }

  /** An m/z, an intensity and perhaps an annotation. */
  void peak(String line) {
    Matcher peak = PEAK.matcher(line);
    if (!peak.matches()) {
      throw text.error(Table.quote(line) + " is not an m/z and an intensity", REMEDY);
    }
    if (peaks.size() == LibraryAssembler.MAX_PEAKS) {
      throw text.error(
          "the spectrum has more peaks than the limit of " + peaks.size(), "Centroid the spectra");
    }
    peaks.add(fragment(peak.group(1), peak.group(2), peak.group(3)));
  }

  Fragment fragment(String peakMz, String intensity, String label) {
    return IonLabel.parse(label, mzOf(peakMz), LibraryAssembler.intensity(number(intensity)));
  }

  /** Some libraries follow each identifier with the protein's whole description. */
  String accessions(String proteins) {
    String list = proteins.replace("\"", "").strip();
    if (library.reading() == Reading.FORMAT_1) {
      return list.split("\\s", 2)[0];
    }
    return list.indexOf(' ') < 0 && list.indexOf('\t') < 0
        ? list
        : NEXT_PROTEIN
            .splitAsStream(list)
            .map(ProteinId::inHeader)
            .collect(Collectors.joining(";"));
  }

  /** The intensity of the peaks near singly charged b and y ions of a peptide. */
  double explainedBy(Peptide candidate) {
    double sum = 0;
    for (int number = 1; number < candidate.length(); number++) {
      double b = candidate.fragmentMz(IonType.B, number, 1);
      double y = candidate.fragmentMz(IonType.Y, number, 1);
      for (Fragment peak : peaks) {
        boolean near = Math.min(Math.abs(peak.mz() - b), Math.abs(peak.mz() - y)) < ION_TRAP_TH;
        sum += near ? peak.intensity() : 0;
      }
    }
    return sum;
  }

  @Nullable Assay assay() {
    boolean isDecoy = decoy || library.decoyMarks().mark("", proteins);
    return peptide == null
        ? null
        : new Assay(peptide, charge, mz, irt, mobility, proteins, isDecoy, Fragments.of(peaks));
  }

  void addToLibrary() {
    library.countTransitions(peaks.size());
    Assay spectrum = assay();
    if (spectrum == null) {
      library.addUnidentifiedSpectrum();
    } else {
      library.addSpectrum(spectrum);
    }
  }
}
