package org.swathe.engine.diana;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.swathe.base.io.TextFile;
import org.swathe.engine.result.Quantities;

class AssayScorerTest {
  private static final int LENGTH = 120;

  private final AssayTraces traces = new AssayTraces();
  private final AssayScorer scorer = new AssayScorer(traces);

  AssayScorerTest() {
    traces.clear(IntStream.range(0, LENGTH).mapToDouble(t -> 2.0 * t).toArray());
  }

  @Test
  void prefersTheExpectedRatiosToATallerPeak() {
    add(4, t -> peak(t, 30, 400) + peak(t, 80, 1000));
    add(2, t -> peak(t, 30, 200) + peak(t, 80, 3000));
    add(1, t -> peak(t, 30, 100) + peak(t, 80, 9000));
    ScoredPeak best = best();
    assertThat(best.apexSeconds()).isEqualTo(60);
    assertThat(best.fragmentCorrelation()).isCloseTo(1, within(1e-4f));
    assertThat(scorer.quantities(best.number()).isotopeArea()).isNaN();
  }

  @Test
  void groupsApexesThatAreAtMostOnePointApart() {
    add(1, t -> peak(t, 30, 4) + peak(t, 80, 4));
    add(1, t -> peak(t, 31, 3) + peak(t, 82, 3));
    scorer.pick();
    assertThat(scorer.bestPeaks(9)).extracting(ScoredPeak::apexSeconds).containsExactly(60f);
  }

  @Test
  void keepsALoneCandidateWithAnAreaOf25() {
    add(1, t -> peak(t, 30, 4.7) + peak(t, 80, 5.3));
    scorer.pick();
    assertThat(scorer.bestPeaks(9)).extracting(ScoredPeak::apexSeconds).containsExactly(160f);
  }

  @Test
  void anApexMustReachTwiceTheBaseline() {
    add(1, t -> 100 + peak(t, 30, 90) + peak(t, 80, 140));
    scorer.pick();
    assertThat(scorer.bestPeaks(9)).extracting(ScoredPeak::apexSeconds).containsExactly(160f);
  }

  @Test
  void replacesAnInterferedFragmentByTheOthersEstimate() {
    add(4, t -> peak(t, 30, 400));
    add(3, t -> peak(t, 30, 300));
    add(2, t -> peak(t, 30, 200));
    add(1, t -> peak(t, 30, 1000));
    Quantities areas = scorer.quantities(best().number());
    float unitArea = (float) (2 * 2 * Math.sqrt(2 * Math.PI));
    assertThat(areas.raw()[3]).isCloseTo(1000 * unitArea, withinPercentage(2));
    assertThat(areas.corrected()[3]).isCloseTo(100 * unitArea, withinPercentage(10));
    assertThat(areas.corrected()[0]).isEqualTo(areas.raw()[0]);
  }

  @Test
  void theBestPeakOfARealPeptideLiesWithinTheManualBorders() {
    Path folder = Path.of(System.getProperty("swathe.shared", ""), "real", "spyogenes");
    assumeTrue(Files.isDirectory(folder));
    // The library's assay of AADGQTVSGGSILYR, charge 3.
    Map<String, Float> library =
        Map.of("y8", 10000f, "y3", 6186f, "y7", 4452f, "y6", 2648f, "y10", 2588f, "y2", 2497f);
    List<String[]> points = rows(folder.resolve("one-peptide-traces.tsv.gz"));
    List<String[]> runs = rows(folder.resolve("one-peptide-annotation.tsv"));
    assertThat(runs).hasSize(6);
    for (String[] run : runs) {
      traces.clear(column(points, run[3], "y8", 0));
      for (String ion : library.keySet().stream().sorted().toList()) {
        double[] intensity = column(points, run[3], ion, 1);
        add(library.getOrDefault(ion, 0f), t -> intensity[t]);
      }
      assertThat(best().apexSeconds())
          .as(run[3])
          .isBetween(Float.valueOf(run[4]), Float.valueOf(run[5]));
    }
  }

  private static double[] column(List<String[]> points, String run, String ion, int column) {
    return points.stream()
        .filter(point -> point[3].equals(run) && point[2].equals("MS2_" + ion))
        .mapToDouble(point -> Double.parseDouble(point[column]))
        .toArray();
  }

  private static List<String[]> rows(Path file) {
    List<String[]> rows = new ArrayList<>();
    try (TextFile text = TextFile.open(file)) {
      for (String line = text.readLine(); line != null; line = text.readLine()) {
        rows.add(line.split("\t", -1));
      }
    }
    return rows.subList(1, rows.size());
  }

  private ScoredPeak best() {
    scorer.pick();
    return scorer.bestPeaks(1).get(0);
  }

  private void add(float expected, IntToDoubleFunction signal) {
    float[] trace = traces.fragments().add(traces.fragments().count(), expected);
    for (int t = 0; t < traces.seconds().length; t++) {
      trace[t] = (float) signal.applyAsDouble(t);
    }
  }

  /** A Gaussian with a standard deviation of two points. */
  private static double peak(int t, int apex, double height) {
    return height * Math.exp(-Math.pow(t - apex, 2) / 8);
  }
}
