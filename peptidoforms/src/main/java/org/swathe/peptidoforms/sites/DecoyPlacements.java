package org.swathe.peptidoforms.sites;

import java.util.List;
import java.util.function.IntPredicate;
import org.swathe.chem.Peptide.Site;
import org.swathe.engine.result.Localisation.DecoySites;

/**
 * A peak's evidence for its real placements, and for the best of them with one site moved to a
 * residue that cannot carry it. Such a decoy wins as often as a wrong real site does.
 *
 * @param rivals how many real placements differ from the best by one site
 */
record DecoyPlacements(double[] real, double[] decoys, long rivals) {
  /** These check the confidence (Ramsbottom et al. 2022), and so take no part in setting it. */
  private static final String CHECKING = "AGL";

  private static final double LEAST_TRUST = 0.2;
  private static final double TRUST_STEP = 0.02;
  private static final double MOST_TRUST = 1.2;

  /** What is assumed of a run with few peaks, and how far runs are taken to differ. */
  private static final double USUAL_TRUST = 0.7;

  private static final double TRUST_SD = 0.15;

  static DecoyPlacements forChecking(IsomerGroup group, BondOdds odds) {
    return of(group, odds, letter -> CHECKING.indexOf(letter) >= 0);
  }

  static DecoyPlacements forCalibrating(IsomerGroup group, BondOdds odds) {
    return of(group, odds, letter -> CHECKING.indexOf(letter) < 0);
  }

  private static DecoyPlacements of(IsomerGroup group, BondOdds odds, IntPredicate letters) {
    double[] real = group.evidence(odds);
    List<Site> best = group.placements.get(Odds.best(real));
    return new DecoyPlacements(
        real,
        group.placements.decoys(best, letters).stream()
            .mapToDouble(sites -> odds.of(group.placements.states(sites)))
            .toArray(),
        group.placements.neighbours(best));
  }

  /**
   * The factor on the ions' summed log odds under which it is likeliest that all these peaks have
   * real sites. Ions are not independent, and it is below 1 as far as they overstate.
   */
  static double trust(List<DecoyPlacements> peaks) {
    double best = USUAL_TRUST;
    double most = Double.NEGATIVE_INFINITY;
    for (double trust = LEAST_TRUST; trust <= MOST_TRUST; trust += TRUST_STEP) {
      double likelihood = -Math.pow((trust - USUAL_TRUST) / TRUST_SD, 2) / 2;
      for (DecoyPlacements peak : peaks) {
        double real = Odds.sum(Odds.times(peak.real, trust));
        likelihood += real - Odds.sum(real, Odds.sum(Odds.times(peak.decoys, trust)));
      }
      if (likelihood > most) {
        most = likelihood;
        best = trust;
      }
    }
    return best;
  }

  /** The winner when all compete on their ions alone. */
  DecoySites outcome(double trust) {
    if (decoys.length == 0) {
      return DecoySites.NONE;
    }
    double bestReal = trust * real[Odds.best(real)];
    double bestDecoy = trust * decoys[Odds.best(decoys)];
    double total = Odds.sum(Odds.sum(Odds.times(real, trust)), Odds.sum(Odds.times(decoys, trust)));
    return new DecoySites(
        (float) Math.exp(Math.max(bestReal, bestDecoy) - total),
        bestDecoy > bestReal ? (float) rivals / decoys.length : 0);
  }
}
