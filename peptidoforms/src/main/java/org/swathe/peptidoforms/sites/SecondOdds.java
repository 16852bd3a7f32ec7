package org.swathe.peptidoforms.sites;

import java.util.List;

/** The prior odds that a likely isomer elutes with a peak or on its flank, as a run shows them. */
final class SecondOdds {
  /** What is assumed of a run with few peaks. Runs are taken to differ by a factor of e. */
  static final double USUAL = 0.1;

  private static final double LEAST = 0.002;
  private static final double MOST = 1;
  private static final double STEP = 1.15;

  /**
   * One peak's explanations by two placements over those by one, at prior odds of 1.
   *
   * @param before without its ions, and {@code logAfter} the logarithm with them
   */
  record Example(double before, double logAfter) {}

  private SecondOdds() {}

  static double fit(List<Example> peaks) {
    double best = USUAL;
    double most = Double.NEGATIVE_INFINITY;
    for (double odds = LEAST; odds <= MOST; odds *= STEP) {
      double likelihood = -Math.pow(Math.log(odds / USUAL), 2) / 2;
      for (Example peak : peaks) {
        likelihood +=
            Odds.sum(0, Math.log(odds) + peak.logAfter()) - Math.log1p(odds * peak.before());
      }
      if (likelihood > most) {
        most = likelihood;
        best = odds;
      }
    }
    return best;
  }
}
