package org.swathe.peptidoforms.sites;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.swathe.engine.result.Localisation.DecoySite;
import org.swathe.engine.score.IonLookup;
import org.swathe.peptidoforms.sites.Explanations.Explanation;
import org.swathe.peptidoforms.sites.IsomerGroup.IsomerPeak;

/**
 * One peak with all its explanations weighed. A second placement counts only by the ions that the
 * first does not have, so each needs evidence of its own.
 *
 * @param scale the height of an ion whose share is 1, over the detection floor
 * @param pairs what it says of how often isomers elute together
 */
record WeighedPeak(
    IsomerPeak peak,
    float scale,
    List<Explanation> explanations,
    List<DecoySite> decoys,
    SecondOdds.Example pairs) {
  /** In peak widths. Further away, an isomer has a peak of its own. */
  private static final float[] OFFSETS = {0, -0.45f, 0.45f, -0.9f, 0.9f};

  /** The heights tried for a second placement, over the first's. */
  private static final float[] RATIOS = {1, 1 / 3f, 1 / 9f, 1 / 27f};

  /** A second placement whose strongest ion is lower than this could not be seen. */
  private static final float LEAST_SCALE = 0.8f;

  /** Only so many of the likeliest placements are tried with a second. */
  private static final int FIRSTS = 3;

  /** Pairs whose log odds are this far below the best placement's change no probability. */
  private static final double NEGLIGIBLE = 12;

  static WeighedPeak of(
      IsomerGroup group, IsomerPeak peak, List<SiteIon> ions, SiteModel model, IonLookup scans) {
    scans.moveTo(peak.apexSeconds(), peak.widthSeconds());
    PeakIons seen = new PeakIons(group.placements, ions, scans);
    float scale = seen.scale();
    BondOdds odds = seen.evidence(model.ions(), scale, ion -> true).allowingSilence();
    double[] prior = model.prior().of(group, peak.irt(), LibraryPatterns.fit(group, seen));
    double[] asSecond = model.prior().ofSecond(group, peak.irt());

    double[] alone = Odds.plus(Odds.times(group.evidence(odds), model.trust()), prior);
    List<Explanation> explanations = new ArrayList<>();
    for (int placement = 0; placement < alone.length; placement++) {
      explanations.add(new Explanation(placement, Explanations.NONE, 0, alone[placement]));
    }
    int[] firsts =
        IntStream.range(0, alone.length)
            .boxed()
            .sorted(Comparator.comparingDouble(p -> -alone[p]))
            .limit(FIRSTS)
            .mapToInt(p -> p)
            .toArray();
    List<SiteIon> telling =
        ions.stream().filter(ion -> !ion.hasLostPhosphate() && group.tellsApart(ion)).toList();

    for (float offset : OFFSETS) {

      scans.moveTo(peak.apexSeconds() + offset * peak.widthSeconds(), peak.widthSeconds());
      List<BondOdds> byRatio =
          byRatio(new PeakIons(group.placements, telling, scans), scale, model);
      for (int first : firsts) {
        for (int second = 0; second < alone.length; second++) {
          double pair =
              alone[first]
                  + asSecond[second]
                  + beside(byRatio, group.states[second], group.states[first], model);
          if (second != first && pair > alone[firsts[0]] - NEGLIGIBLE) {
            explanations.add(new Explanation(first, second, offset, pair));
          }
        }
      }
    }
    double seconds = Math.exp(Odds.sum(asSecond));
    double[] before = Odds.probabilities(prior);
    double withSecond =
        IntStream.range(0, before.length)
            .mapToDouble(p -> before[p] * (seconds - Math.exp(asSecond[p])))
            .sum();
    double pairs =
        Odds.sum(
            explanations.stream().skip(alone.length).mapToDouble(Explanation::logOdds).toArray());
    return new WeighedPeak(
        peak,
        scale,
        explanations,
        DecoySites.winners(group, firsts[0], prior, odds, model.trust()),
        new SecondOdds.Example(withSecond, pairs - Odds.sum(alone) - Math.log(model.secondOdds())));
  }

  private static List<BondOdds> byRatio(PeakIons seen, float scale, SiteModel model) {
    List<BondOdds> odds = new ArrayList<>();
    for (float ratio : RATIOS) {
      if (ratio * scale >= LEAST_SCALE) {
        odds.add(seen.evidence(model.ions(), ratio * scale, ion -> true));
      }
    }
    return odds;
  }

  /** The log odds that a second placement is there at one offset, at any height. */
  private static double beside(List<BondOdds> byRatio, int[] second, int[] first, SiteModel model) {
    // At the heights that could not be seen, the ions say nothing either way.
    double sum = RATIOS.length - byRatio.size();
    for (BondOdds odds : byRatio) {
      sum += Math.exp(model.trust() * odds.beyond(second, first));
    }
    return Math.log(
        Math.min(Double.MAX_VALUE, sum) * (model.secondOdds() / (OFFSETS.length * RATIOS.length)));
  }
}
