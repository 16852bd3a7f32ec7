package org.swathe.experiment.sites;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.swathe.engine.result.Localisation;
import org.swathe.engine.result.Localisation.DecoySite;

/** Counts the false localisation rate (FLR) among the rows that have a choice of sites. */
public final class LocalisationErrors {
  private static final double[] USUAL = {0.6, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95, 0.99};

  private final double[] thresholds;
  private final long[] rows;
  private final double[] expected;
  private final double[] decoys;

  /**
   * The rows from a confidence on.
   *
   * @param claimed their FLR by their own confidences
   * @param measured their FLR by the decoy sites
   */
  public record Rate(double confidence, long rows, double claimed, double measured) {}

  LocalisationErrors(double chosen) {
    thresholds =
        DoubleStream.concat(DoubleStream.of(USUAL), DoubleStream.of(chosen).filter(c -> c > 0.5))
            .distinct()
            .sorted()
            .toArray();
    rows = new long[thresholds.length];
    expected = new double[thresholds.length];
    decoys = new double[thresholds.length];
  }

  void add(Localisation row) {
    for (int t = 0; t < thresholds.length; t++) {
      if (row.confidence() >= thresholds[t]) {
        rows[t]++;
        expected[t] += 1 - row.confidence();
      }
      for (DecoySite decoy : row.decoys()) {
        decoys[t] += decoy.confidence() >= thresholds[t] ? decoy.falseRows() : 0;
      }
    }
  }

  /** By rising confidence, as far as any row has it. */
  List<Rate> rates() {
    return IntStream.range(0, thresholds.length)
        .filter(t -> rows[t] > 0)
        .mapToObj(
            t ->
                new Rate(
                    thresholds[t],
                    rows[t],
                    expected[t] / rows[t],
                    Math.min(1, decoys[t] / rows[t])))
        .toList();
  }
}
