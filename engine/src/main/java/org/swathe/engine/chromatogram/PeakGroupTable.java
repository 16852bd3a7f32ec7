package org.swathe.engine.chromatogram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.swathe.classifier.ScoreTable;
import org.swathe.decoys.SearchLibrary;
import org.swathe.engine.chromatogram.SharedSignal.Claim;

/**
 * The best peak groups of each target and decoy, laid out for the classifier.
 *
 * @param assays of each group of the table
 */
record PeakGroupTable(ScoreTable scores, int[] assays, List<PeakGroup> rows) {
  /** The classifier seldom prefers a peak group that ranks lower by the main score. */
  private static final int ROWS_PER_ASSAY = 3;

  /** The {@code peaks} are by assay. */
  static PeakGroupTable of(
      ChromatogramFile file, SearchLibrary library, List<List<PeakGroup>> peaks) {
    int[] assays =
        IntStream.range(0, library.assays().size()).filter(a -> !peaks.get(a).isEmpty()).toArray();
    List<PeakGroup> rows = new ArrayList<>();
    int[] groupStart = new int[assays.length + 1];
    boolean[] decoy = new boolean[assays.length];
    int[] family = new int[assays.length];
    for (int group = 0; group < assays.length; group++) {
      peaks.get(assays[group]).stream()
          .sorted(Comparator.comparingDouble(peak -> -peak.get(TraceScore.MAIN)))
          .limit(ROWS_PER_ASSAY)
          .forEach(rows::add);
      groupStart[group + 1] = rows.size();
      decoy[group] = assays[group] >= library.targetCount();
      family[group] = file.familyOf(assays[group]);
    }
    float[] values = new float[rows.size() * TraceScore.COUNT];
    for (int row = 0; row < rows.size(); row++) {
      System.arraycopy(rows.get(row).scores(), 0, values, row * TraceScore.COUNT, TraceScore.COUNT);
    }
    return new PeakGroupTable(
        new ScoreTable(
            TraceScore.names(),
            values,
            groupStart,
            decoy,
            family,
            TraceScore.MAIN.column(),
            file.decoysPerTarget()),
        assays,
        rows);
  }

  /** Of each row. */
  List<Claim> claims() {
    List<Claim> claims = new ArrayList<>();
    for (int group = 0; group < assays.length; group++) {
      for (PeakGroup peak : rows.subList(claims.size(), scores.groupStart()[group + 1])) {
        claims.add(new Claim(assays[group], peak.apexSeconds(), peak.widthSeconds(), peak.seen()));
      }
    }
    return claims;
  }
}
