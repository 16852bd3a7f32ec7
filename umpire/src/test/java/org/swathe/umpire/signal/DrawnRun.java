package org.swathe.umpire.signal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.swathe.chem.IonType;
import org.swathe.chem.Isotopes;
import org.swathe.chem.Masses;
import org.swathe.chem.Peptide;
import org.swathe.spectra.IsolationWindow;
import org.swathe.spectra.Run;
import org.swathe.spectra.ScanSeries;

/** A run of one window whose Gaussian peaks a test places itself. */
public final class DrawnRun implements Run {
  public static final double CYCLE_SECONDS = 2;
  public static final double WIDTH_SECONDS = 8;
  private static final double FLOOR = 10;

  private record Ion(double mz, double height, double apexSeconds) {}

  private final IsolationWindow window;
  private final int cycles;
  private final double scatterPpm;
  private final List<Ion> surveyIons = new ArrayList<>();
  private final List<Ion> fragmentIons = new ArrayList<>();

  /** Each measured m/z is off by a normal error with {@code scatterPpm} as its deviation. */
  public DrawnRun(IsolationWindow window, int cycles, double scatterPpm) {
    this.window = window;
    this.cycles = cycles;
    this.scatterPpm = scatterPpm;
  }

  /** Draws a doubly charged precursor's first isotopes in the survey scans. */
  public DrawnRun precursor(Peptide peptide, int isotopes, double apexSeconds) {
    surveyIons.addAll(envelope(peptide.mz(2), 2, isotopes, 1e4, apexSeconds));
    return this;
  }

  /** Draws the b and y ions from the second on, with heights of 1000 times their number. */
  public DrawnRun ladder(Peptide peptide, double apexSeconds) {
    for (int number = 2; number < peptide.length() - 1; number++) {
      fragment(peptide.fragmentMz(IonType.B, number, 1), 1, 1, 1000 * number, apexSeconds);
      fragment(peptide.fragmentMz(IonType.Y, number, 1), 1, 1, 1000 * number, apexSeconds);
    }
    return this;
  }

  /** Draws an ion's first isotopes in the fragment scans. */
  public DrawnRun fragment(double mz, int charge, int isotopes, double height, double apexSeconds) {
    fragmentIons.addAll(envelope(mz, charge, isotopes, height, apexSeconds));
    return this;
  }

  private static List<Ion> envelope(double mz, int charge, int count, double height, double apex) {
    float[] shares = new float[count];
    Isotopes.envelope(Masses.neutral(mz, charge), shares);
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                new Ion(
                    mz + i * Masses.ISOTOPE_STEP / charge, height * shares[i] / shares[0], apex))
        .toList();
  }

  private ScanSeries record(List<Ion> ions, double delaySeconds) {
    Random random = new Random(1);
    double[] seconds = new double[cycles];
    float[][] mz = new float[cycles][];
    float[][] intensity = new float[cycles][];
    for (int scan = 0; scan < cycles; scan++) {
      seconds[scan] = scan * CYCLE_SECONDS + delaySeconds;
      List<Ion> seen = new ArrayList<>();
      for (Ion ion : ions) {
        double widths = (seconds[scan] - ion.apexSeconds()) / WIDTH_SECONDS;
        double height = ion.height() * Math.pow(2, -4 * widths * widths);
        if (height >= FLOOR) {
          seen.add(new Ion(ion.mz() * (1 + 1e-6 * scatterPpm * random.nextGaussian()), height, 0));
        }
      }
      seen.sort(Comparator.comparingDouble(Ion::mz));
      mz[scan] = new float[seen.size()];
      intensity[scan] = new float[seen.size()];
      for (int i = 0; i < seen.size(); i++) {
        mz[scan][i] = (float) seen.get(i).mz();
        intensity[scan][i] = (float) seen.get(i).height();
      }
    }
    return new ScanSeries(seconds, mz, intensity, null);
  }

  @Override
  public Path file() {
    return Path.of("drawn.mzML");
  }

  @Override
  public String name() {
    return "drawn";
  }

  @Override
  public ScanSeries survey() {
    return surveyIons.isEmpty() ? ScanSeries.EMPTY : record(surveyIons, 0);
  }

  @Override
  public List<IsolationWindow> windows() {
    return List.of(window);
  }

  @Override
  public ScanSeries scans(int index) {
    return record(fragmentIons, CYCLE_SECONDS / 2);
  }

  @Override
  public List<String> notes() {
    return List.of();
  }
}
