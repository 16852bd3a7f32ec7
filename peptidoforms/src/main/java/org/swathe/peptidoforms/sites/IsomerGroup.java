package org.swathe.peptidoforms.sites;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swathe.engine.result.Identification;
import org.swathe.peptidoforms.rows.Row;
import org.swathe.traml.Assay;

/** The peaks that a run has of one precursor's site isomers, and what is known of them before. */
final class IsomerGroup {
  /** Apexes nearer than this many peak widths are one peak's. */
  static final float SAME_PEAK_WIDTHS = 0.6f;

  final Placements placements;

  /** By placement and bond. */
  final int[][] states;

  /** Those that an independent library has. */
  final List<Assay> library;

  private final @Nullable Assay[] listed;

  /** The surest first. */
  final List<IsomerPeak> peaks = new ArrayList<>();

  /** The engine's rows, the surest first. */
  final List<Row> rows;

  /**
   * A peak that the engine found for one of the isomers.
   *
   * @param searched the placement that it was found under
   * @param found its scores and error rates
   * @param widthSeconds at half height
   */
  record IsomerPeak(
      int searched, Identification found, float apexSeconds, float widthSeconds, double irt) {
    /** For a {@link FurtherPeak}. */
    static final int NOT_SEARCHED = -1;
  }

  IsomerGroup(Placements placements, List<Row> rows, List<Assay> library) {
    this.placements = placements;
    this.library = library;
    this.rows =
        rows.stream()
            .sorted(
                Comparator.comparingDouble((Row row) -> row.found().qValue())
                    .thenComparingDouble(row -> -row.found().score()))
            .toList();
    listed = new Assay[placements.size()];
    library.forEach(assay -> listed[placements.indexOf(assay.peptide())] = assay);
    states = new int[placements.size()][];
    for (int placement = 0; placement < states.length; placement++) {
      states[placement] = placements.states(placements.get(placement));
    }
  }

  Row best() {
    return rows.get(0);
  }

  /** Unless it is one of the peaks already. */
  void add(IsomerPeak peak) {
    if (peaks.stream()
        .noneMatch(
            other ->
                Math.abs(other.apexSeconds() - peak.apexSeconds())
                    < SAME_PEAK_WIDTHS * other.widthSeconds())) {
      peaks.add(peak);
    }
  }

  /** A placement's assay in the library; null if it is not listed. */
  @Nullable Assay listed(int placement) {
    return listed[placement];
  }

  /** Whether some placements have the ion and others do not. */
  boolean tellsApart(SiteIon ion) {
    boolean some = false;
    boolean others = false;
    for (int p = 0; p < states.length && !(some && others); p++) {
      some |= states[p][ion.bond()] == ion.state();
      others |= states[p][ion.bond()] != ion.state();
    }
    return some && others;
  }

  /** The evidence for each placement. */
  double[] evidence(BondOdds odds) {
    double[] evidence = new double[states.length];
    for (int placement = 0; placement < evidence.length; placement++) {
      evidence[placement] = odds.of(states[placement]);
    }
    return evidence;
  }
}
