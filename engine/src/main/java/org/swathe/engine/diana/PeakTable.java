package org.swathe.engine.diana;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.swathe.classifier.ScoreTable;
import org.swathe.decoys.SearchLibrary;
import org.swathe.engine.chromatogram.SharedSignal.Claim;

/** The paper's five scores of every peak, laid out for the classifier. A group is an assay. */
final class PeakTable {
  static final List<String> SCORE_NAMES =
      List.of(
          "fragment_ratio",
          "fragment_correlation",
          "isotope_ratio",
          "isotope_correlation",
          "time_deviation");

  private final List<ScoredPeak> rows = new ArrayList<>();
  private final int[] assayOf;
  private final ScoreTable table;

  /**
   * Leaves out the peaks beyond {@code halfWindowSeconds}, and the assays that then have none.
   *
   * @param peaks by assay
   */
  PeakTable(
      SearchLibrary library,
      TraceSource source,
      List<List<ScoredPeak>> peaks,
      RtMap times,
      double halfWindowSeconds,
      double decoysPerTarget) {
    int assays = library.assays().size();
    int[] owners = new int[assays];
    int[] starts = new int[assays + 1];
    float[] values = new float[peaks.stream().mapToInt(List::size).sum() * SCORE_NAMES.size()];
    int groups = 0;
    for (int assay = 0; assay < assays; assay++) {
      double predicted = times.toSeconds().at(library.assays().get(assay).irt());
      for (ScoredPeak peak : peaks.get(assay)) {
        float deviation = (float) Math.abs(peak.apexSeconds() - predicted);
        if (!(deviation > halfWindowSeconds)) {
          int at = rows.size() * SCORE_NAMES.size();
          values[at] = complement(peak.fragmentRatioScore());
          values[at + 1] = peak.fragmentCorrelation();
          values[at + 2] = complement(peak.isotopeRatioScore());
          values[at + 3] = peak.isotopeCorrelation();
          values[at + 4] = deviation;
          rows.add(peak);
        }
      }
      if (rows.size() > starts[groups]) {
        owners[groups++] = assay;
        starts[groups] = rows.size();
      }
    }
    assayOf = Arrays.copyOf(owners, groups);
    boolean[] decoy = new boolean[groups];
    IntStream.range(0, groups).forEach(g -> decoy[g] = assayOf[g] >= library.targetCount());
    int[] family = Arrays.stream(assayOf).map(assay -> source.familyOf(assay, library)).toArray();
    int[] groupStart = Arrays.copyOf(starts, groups + 1);
    table = new ScoreTable(SCORE_NAMES, values, groupStart, decoy, family, 0, decoysPerTarget);
  }

  /**
   * One minus the Markov ratio probability. Its logarithm would scatter the best peaks so widely
   * that a Gaussian kernel sees nothing near them.
   */
  private static float complement(float ratioScore) {
    return (float) -Math.expm1(-ratioScore);
  }

  ScoreTable scores() {
    return table;
  }

  /** Of each row. A peak's boundaries lie about one width at half height to each side. */
  List<Claim> claims() {
    List<Claim> claims = new ArrayList<>();
    for (int group = 0; group < assayOf.length; group++) {
      for (ScoredPeak peak : rows.subList(claims.size(), table.groupStart()[group + 1])) {
        double width = (peak.stopSeconds() - peak.startSeconds()) / 2;
        claims.add(new Claim(assayOf[group], peak.apexSeconds(), width, peak.seen()));
      }
    }
    return claims;
  }

  int assay(int group) {
    return assayOf[group];
  }

  ScoredPeak peak(int row) {
    return rows.get(row);
  }

  float[] subscores(int row) {
    return Arrays.copyOfRange(table.values(), row * table.columns(), (row + 1) * table.columns());
  }
}
