package org.swathe.report.consensus;

import java.util.Comparator;
import java.util.Locale;
import java.util.SortedMap;
import org.swathe.report.read.ResultRow;

/**
 * What the engines say of one precursor in one run.
 *
 * @param rows those that pass, by the number of their engine
 */
public record Verdict(Concordance status, SortedMap<Integer, ResultRow> rows) {
  /** The three groups of Teleman et al. 2015. */
  public enum Concordance {
    /** Two or more engines report it, all at the same peak. */
    AGREEING,
    /** Two engines report different peaks. */
    CONFLICTING,
    /** One engine reports it. */
    SINGLE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A table without peak boundaries gets peaks this far to each side: half of a typical one. */
  private static final double ASSUMED_HALF_WIDTH_SECONDS = 10;

  static Verdict of(SortedMap<Integer, ResultRow> rows) {
    if (rows.size() == 1) {
      return new Verdict(Concordance.SINGLE, rows);
    }
    boolean same =
        rows.values().stream()
            .allMatch(a -> rows.values().stream().allMatch(b -> holds(a, b) || holds(b, a)));
    return new Verdict(same ? Concordance.AGREEING : Concordance.CONFLICTING, rows);
  }

  /** The row with the lowest q-value; of equals, the earlier engine's. */
  public ResultRow best() {
    return rows.values().stream().min(Comparator.comparingDouble(ResultRow::qValue)).orElseThrow();
  }

  /** Whether one row's apex lies within the other's peak. */
  private static boolean holds(ResultRow peak, ResultRow other) {
    double apex = other.apexSeconds();
    if (Double.isNaN(peak.startSeconds() + peak.stopSeconds())) {
      return Math.abs(apex - peak.apexSeconds()) <= ASSUMED_HALF_WIDTH_SECONDS;
    }
    return apex == peak.apexSeconds()
        || (apex >= peak.startSeconds() && apex <= peak.stopSeconds());
  }
}
