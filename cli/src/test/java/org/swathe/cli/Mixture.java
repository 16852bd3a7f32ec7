package org.swathe.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.swathe.chem.IonType;
import org.swathe.chem.Isotopes;
import org.swathe.chem.Masses;
import org.swathe.chem.NeutralLoss;
import org.swathe.chem.Peptide;
import org.swathe.chem.Peptide.Site;
import org.swathe.chem.Unimod;
import org.swathe.formats.LibraryFiles;
import org.swathe.spectra.IsolationWindow;
import org.swathe.spectra.Peaks;
import org.swathe.spectra.SelectedIon;
import org.swathe.spectra.Spectrum;
import org.swathe.spectra.mzml.MzmlWriter;
import org.swathe.traml.Assay;
import org.swathe.traml.AssayLibrary;
import org.swathe.traml.Fragment;
import org.swathe.traml.Fragments;
import org.swathe.traml.Protein;

/** Runs of chosen peptidoforms at chosen times, for tests that must know each one's fate. */
final class Mixture {
  static final double SECONDS = 180;
  static final double WIDTH_SECONDS = 6;

  private static final String LETTERS = "ADEFGHLMNPQVW";
  private static final double CYCLE_SECONDS = 1.5;
  private static final int WINDOWS = 12;
  private static final double WINDOW_MZ = 50;
  private static final double LOWEST_MZ = 450;

  /** The fewest ions that make a peak. */
  private static final int FLOOR = 5;

  /**
   * A doubly charged peptide, whose bonds from {@code silentFrom} up to {@code silentTo} do not
   * break.
   */
  record Analyte(Peptide peptide, double apexSeconds, double ions, int silentFrom, int silentTo) {
    Analyte(Peptide peptide, double apexSeconds, double ions) {
      this(peptide, apexSeconds, ions, 0, 0);
    }
  }

  private Mixture() {}

  /** Twelve residues without S, T or Y that end in K or R, with serine at the places given. */
  static String sequence(SplittableRandom random, int... serines) {
    char[] letters = new char[12];
    for (int i = 0; i < letters.length; i++) {
      letters[i] = LETTERS.charAt(random.nextInt(LETTERS.length()));
    }
    Arrays.stream(serines).forEach(at -> letters[at] = 'S');

    letters[11] = random.nextBoolean() ? 'K' : 'R';
    return new String(letters);
  }

  /** All forms of a sequence break alike. Half of the ions with a phosphate lose it. */
  static List<Fragment> fragments(Peptide peptide) {
    SplittableRandom random = new SplittableRandom(peptide.sequence().hashCode());
    List<Fragment> fragments = new ArrayList<>();
    for (int number = 2; number < peptide.length() - 1; number++) {
      for (IonType type : List.of(IonType.Y, IonType.B)) {
        float share = (float) random.nextDouble(0.2, 1) * (type == IonType.Y ? 0.1f : 0.05f);
        double mz = peptide.fragmentMz(type, number, 1);
        int bond = type == IonType.B ? number : peptide.length() - number;
        if (peptide.sites().stream()
            .anyMatch(
                site ->
                    site.modification().unimod() == 21
                        && (site.position() < bond) == (type == IonType.B))) {
          share /= 2;
          fragments.add(
              new Fragment(
                  mz - NeutralLoss.H3PO4.mass(), share, type, number, 1, NeutralLoss.H3PO4));
        }
        fragments.add(new Fragment(mz, share, type, number, 1, NeutralLoss.NONE));
      }
    }
    return fragments;
  }

  /** With the ten strongest fragments. */
  static Assay assay(Peptide peptide, double seconds, String protein) {
    return new Assay(
        peptide,
        2,
        peptide.mz(2),
        seconds,
        Double.NaN,
        List.of(Protein.of(protein)),
        false,
        Fragments.of(Fragments.of(fragments(peptide)).subList(0, 10)));
  }

  static void write(Path file, List<Analyte> analytes, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Spectrum> spectra = new ArrayList<>();
    for (int scan = 0; scan < SECONDS / CYCLE_SECONDS * (WINDOWS + 1); scan++) {
      double seconds = scan * CYCLE_SECONDS / (WINDOWS + 1);
      double from = LOWEST_MZ + WINDOW_MZ * (scan % (WINDOWS + 1) - 1);
      IsolationWindow window = from < LOWEST_MZ ? null : IsolationWindow.of(from, from + WINDOW_MZ);
      Peaks peaks = peaks(analytes, seconds, window, random);
      spectra.add(
          window == null
              ? Spectrum.survey("scan=" + scan, seconds, peaks)
              : Spectrum.fragments("scan=" + scan, seconds, SelectedIon.window(window), peaks));
    }
    MzmlWriter.write(file, spectra.size(), spectra);
  }

  /** A run and a library of 200 phosphopeptides whose two serines no fragment tells apart. */
  static void writeUndecided(Path run, Path library) {
    SplittableRandom random = new SplittableRandom(1);
    List<Site> sites = List.of(new Site(4, Unimod.byAccession(21)));
    List<Analyte> analytes =
        Stream.generate(() -> new Peptide(sequence(random, 4, 5), sites))
            .limit(200)
            .map(peptide -> new Analyte(peptide, random.nextDouble(15, 165), 3000, 5, 6))
            .toList();
    write(run, analytes, 1);
    LibraryFiles.write(
        library,
        AssayLibrary.of(
            analytes.stream().map(one -> assay(one.peptide(), one.apexSeconds(), "P")).toList()));
  }

  private static Peaks peaks(
      List<Analyte> analytes,
      double seconds,
      @Nullable IsolationWindow window,
      SplittableRandom random) {
    Map<Float, Float> peaks = new TreeMap<>();
    for (int i = 0; i < 60; i++) {
      peaks.put(
          (float) random.nextDouble(150, 1500), (float) (FLOOR + 3 * random.nextExponential()));
    }
    NavigableMap<Double, Double> expected = new TreeMap<>();
    for (Analyte analyte : analytes) {
      double widths = (seconds - analyte.apexSeconds()) / WIDTH_SECONDS;
      if (Math.abs(widths) < 2 && (window == null || window.contains(analyte.peptide().mz(2)))) {
        addIons(
            analyte, analyte.ions() * Math.pow(0.5, 4 * widths * widths), window == null, expected);
      }
    }
    expected.forEach(
        (mz, ions) -> {
          double counted = ions + Math.sqrt(ions) * random.nextGaussian();
          if (counted >= FLOOR) {
            peaks.put((float) (mz * (1 + 2e-6 * random.nextGaussian())), (float) counted);
          }
        });
    Peaks all = new Peaks(new float[peaks.size()], new float[peaks.size()]);
    int at = 0;
    for (Map.Entry<Float, Float> peak : peaks.entrySet()) {
      all.mz()[at] = peak.getKey();
      all.intensity()[at++] = peak.getValue();
    }
    return all;
  }

  private static void addIons(
      Analyte analyte, double ions, boolean survey, NavigableMap<Double, Double> into) {
    Peptide peptide = analyte.peptide();
    if (survey) {
      addEnvelope(peptide.mz(2), 2, ions, into);
      return;
    }
    for (Fragment ion : fragments(peptide)) {
      int bond = ion.type() == IonType.B ? ion.number() : peptide.length() - ion.number();
      if (bond < analyte.silentFrom() || bond >= analyte.silentTo()) {
        addEnvelope(ion.mz(), 1, ions * ion.intensity(), into);
      }
    }
  }

  /** Ions within 15 ppm of each other come out as one peak, at their centre of mass. */
  private static void addEnvelope(
      double mz, int charge, double ions, NavigableMap<Double, Double> into) {
    float[] envelope = new float[7];
    Isotopes.envelope(Masses.neutral(mz, charge), envelope);
    for (int i = 0; i < envelope.length; i++) {
      double at = mz + i * Masses.ISOTOPE_STEP / charge;
      double count = ions * envelope[i] / envelope[0];
      Map.Entry<Double, Double> near = into.ceilingEntry(at * (1 - 15e-6));
      if (near != null && near.getKey() < at * (1 + 15e-6)) {
        into.remove(near.getKey());
        at = (at * count + near.getKey() * near.getValue()) / (count + near.getValue());
        count += near.getValue();
      }
      if (count > 0.1) {
        into.put(at, count);
      }
    }
  }

  /** A table's cells in one column, by those in others, which are joined by spaces. */
  static Map<String, String> cells(Path file, String name, String... keys) {
    List<String> values = Invocation.column(file, name);
    List<List<String>> columns =
        Arrays.stream(keys).map(key -> Invocation.column(file, key)).toList();
    Map<String, String> cells = new TreeMap<>();
    for (int row = 0; row < values.size(); row++) {
      int at = row;
      String key = columns.stream().map(column -> column.get(at)).collect(Collectors.joining(" "));
      if (cells.put(key, values.get(row)) != null) {
        throw new AssertionError(file + " has " + key + " twice");
      }
    }
    return cells;
  }

  /** The same as numbers, without the empty cells. */
  static Map<String, Double> numbers(Path file, String name, String... keys) {
    Map<String, Double> numbers = new TreeMap<>();
    cells(file, name, keys).entrySet().stream()
        .filter(cell -> !cell.getValue().isEmpty())
        .forEach(cell -> numbers.put(cell.getKey(), Double.valueOf(cell.getValue())));
    return numbers;
  }
}
