package org.swathe.peptidoforms.sites;

import java.util.List;
import org.swathe.chem.Peptide.Site;

/**
 * The factor on the ions' summed log odds, which overstate since ions are not independent. It is
 * measured by moving a site of each peak's best placement to residues that cannot carry it: the
 * right factor is the one under which it is likeliest that no peak has such a site.
 */
final class Trust {
  private static final double LEAST = 0.2;
  private static final double MOST = 1.2;
  private static final double STEP = 0.02;

  /** What is assumed of a run with few peaks, and how far runs are taken to differ. */
  private static final double USUAL = 0.6;

  private static final double USUAL_SD = 0.15;

  /** One peak's evidence for each of its real placements, and for each decoy. */
  record Example(double[] real, double[] decoys) {

    static Example of(IsomerGroup group, BondOdds odds) {
      double[] real = group.evidence(odds);
      List<Site> best = group.placements.get(Odds.best(real));
      return new Example(
          real,
          best.stream()
              .flatMap(
                  site ->
                      group.placements.decoySites(best, site).stream()
                          .filter(decoy -> !DecoySites.checks(group.placements, decoy))
                          .map(decoy -> Placements.moved(best, site, decoy)))
              .mapToDouble(sites -> odds.of(group.placements.states(sites)))
              .toArray());
    }
  }

  private Trust() {}

  static double fit(List<Example> peaks) {
    double best = USUAL;
    double most = Double.NEGATIVE_INFINITY;
    for (double trust = LEAST; trust <= MOST; trust += STEP) {
      double likelihood = -Math.pow((trust - USUAL) / USUAL_SD, 2) / 2;
      for (Example peak : peaks) {
        double real = Odds.sum(Odds.times(peak.real(), trust));
        likelihood += real - Odds.sum(real, Odds.sum(Odds.times(peak.decoys(), trust)));
      }
      if (likelihood > most) {
        most = likelihood;
        best = trust;
      }
    }
    return best;
  }
}
