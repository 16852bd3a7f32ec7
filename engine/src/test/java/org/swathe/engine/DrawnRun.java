package org.swathe.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import org.swathe.chem.IonType;
import org.swathe.chem.NeutralLoss;
import org.swathe.chem.Peptide;
import org.swathe.spectra.IsolationWindow;
import org.swathe.spectra.Run;
import org.swathe.spectra.ScanSeries;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragment;
import org.swathe.traml.Fragments;
import org.swathe.traml.Protein;

/** A run with one wide window, into which a test draws Gaussian peaks over faint noise. */
public final class DrawnRun implements Run {
  public static final double WIDTH_SECONDS = 8;
  private static final int SCANS = 300;
  private static final double CYCLE_SECONDS = 2;
  private static final float FLOOR = 100;

  private final Random random = new Random(1);
  private final List<TreeMap<Float, Float>> survey = noise();
  private final List<TreeMap<Float, Float>> fragments = noise();

  /** A doubly charged assay of y3 to y8, falling in intensity. */
  public static Assay assay(Peptide peptide, double irt) {
    List<Fragment> listed = new ArrayList<>();
    for (int n = 3; n <= 8; n++) {
      double mz = peptide.fragmentMz(IonType.Y, n, 1);
      listed.add(new Fragment(mz, 3f / n, IonType.Y, n, 1, NeutralLoss.NONE));
    }
    return new Assay(
        peptide,
        2,
        peptide.mz(2),
        irt,
        Double.NaN,
        List.of(Protein.of("P")),
        false,
        Fragments.of(listed));
  }

  /** Draws the precursor and the whole y series, as {@link #assay} expects them. */
  public DrawnRun with(Peptide peptide, double apexSeconds, double errorPpm) {
    draw(survey, peptide.mz(2), 40 * FLOOR, apexSeconds, errorPpm);
    for (int n = 2; n < peptide.length(); n++) {
      draw(fragments, peptide.fragmentMz(IonType.Y, n, 1), 60 * FLOOR / n, apexSeconds, errorPpm);
    }
    return this;
  }

  private void draw(
      List<TreeMap<Float, Float>> scans, double mz, float height, double apex, double errorPpm) {
    for (int scan = 0; scan < SCANS; scan++) {
      double widths = (scan * CYCLE_SECONDS - apex) / WIDTH_SECONDS;
      float intensity = (float) (height * Math.pow(0.5, 4 * widths * widths));
      if (intensity > FLOOR) {
        double ppm = errorPpm + 1.5 * random.nextGaussian();
        scans.get(scan).merge((float) (mz * (1 + ppm * 1e-6)), intensity, Float::sum);
      }
    }
  }

  private List<TreeMap<Float, Float>> noise() {
    List<TreeMap<Float, Float>> scans = new ArrayList<>();
    for (int scan = 0; scan < SCANS; scan++) {
      TreeMap<Float, Float> peaks = new TreeMap<>();
      for (int i = 0; i < 200; i++) {
        peaks.put(200 + 1400 * random.nextFloat(), FLOOR * (1 + random.nextFloat()));
      }
      scans.add(peaks);
    }
    return scans;
  }

  private static ScanSeries series(List<TreeMap<Float, Float>> scans) {
    ScanSeries series =
        new ScanSeries(new double[SCANS], new float[SCANS][], new float[SCANS][], null);
    for (int scan = 0; scan < SCANS; scan++) {
      series.seconds()[scan] = scan * CYCLE_SECONDS;
      series.mz()[scan] = toArray(List.copyOf(scans.get(scan).keySet()));
      series.intensity()[scan] = toArray(List.copyOf(scans.get(scan).values()));
    }
    return series;
  }

  private static float[] toArray(List<Float> values) {
    float[] array = new float[values.size()];
    for (int i = 0; i < array.length; i++) {
      array[i] = values.get(i);
    }
    return array;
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
    return series(survey);
  }

  @Override
  public List<IsolationWindow> windows() {
    return List.of(IsolationWindow.of(400, 1000));
  }

  @Override
  public ScanSeries scans(int window) {
    return series(fragments);
  }

  @Override
  public List<String> notes() {
    return List.of();
  }
}
