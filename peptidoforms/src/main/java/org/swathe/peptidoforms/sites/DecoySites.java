package org.swathe.peptidoforms.sites;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.swathe.chem.Peptide.Site;
import org.swathe.engine.result.Localisation.DecoySite;

/**
 * Checks the confidence with sites that are known to be wrong (Ramsbottom et al. 2022). Each rival
 * of a peak's best placement gets a stand-in: the same move, about as far, to a residue that cannot
 * carry the modification. Stand-ins win as often as wrong real sites do.
 */
final class DecoySites {
  /** These residues take no part in setting the {@link Trust} that they check. */
  private static final String CHECKING = "AGLV";

  private DecoySites() {}

  static boolean checks(Placements placements, Site decoy) {
    return CHECKING.indexOf(placements.isomers().base().sequence().charAt(decoy.position())) >= 0;
  }

  /** The stand-ins that would win. The prior is by placement, and {@code best} is one of those. */
  static List<DecoySite> winners(
      IsomerGroup group, int best, double[] prior, BondOdds odds, double trust) {
    Placements placements = group.placements;
    List<Site> sites = placements.get(best);
    List<DecoySite> winners = new ArrayList<>();
    for (int rival = 0; rival < placements.size(); rival++) {
      List<Site> others = placements.get(rival);
      List<Site> left = sites.stream().filter(site -> !others.contains(site)).toList();
      if (left.size() != 1) {
        continue;
      }
      Site from = left.get(0);
      int reach =
          distance(
              from,
              others.stream().filter(site -> !sites.contains(site)).findFirst().orElseThrow());
      double favour = prior[best] - prior[rival];
      placements.decoySites(sites, from).stream()
          .filter(decoy -> checks(placements, decoy))
          .min(Comparator.comparingInt(decoy -> Math.abs(distance(from, decoy) - reach)))
          .map(
              decoy ->
                  trust
                      * (odds.of(placements.states(Placements.moved(sites, from, decoy)))
                          - odds.of(group.states[best])))
          .ifPresent(
              lead -> {
                // The wrong site is the less favoured of the two, or, as often as the prior errs,
                // the other.
                winners.add(new DecoySite(probability(lead - favour), probability(favour)));
                winners.add(new DecoySite(probability(lead + favour), probability(-favour)));
              });
    }
    winners.removeIf(decoy -> decoy.confidence() <= 0.5);
    return winners;
  }

  private static int distance(Site one, Site other) {
    return Math.abs(one.position() - other.position());
  }

  private static float probability(double logOdds) {
    return (float) (1 / (1 + Math.exp(-logOdds)));
  }
}
