package org.swathe.peptidoforms.sites;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Gives the peaks of a precursor's isomers their placements, no placement twice. */
final class Claims {
  /** A peak gives a second row only for a placement that is at least this sure. */
  private static final double SECOND_ROW = 0.75;

  /**
   * A peak keeps the placement that it was found under unless another is this many times likelier.
   */
  private static final double CHANGE = 1.5;

  /** Beyond this many widths, a placement's other peak is not this one's flank. */
  static final float APART_WIDTHS = 1.5f;

  /** The odds of a placement that has a peak elsewhere: peaks split, but isomers are commoner. */
  private static final double SPLIT_ODDS = 0.1;

  /** Among peaks that are this sure of a placement, the taller has it. */
  private static final double SURE = 0.9;

  private final int placements;
  private final List<Claim> claims = new ArrayList<>();

  /** A placement with the peak that shows it. */
  record Claim(int placement, WeighedPeak peak, Explanations explanations) {

    double confidence() {
      return Math.min(1, explanations.presence()[placement]);
    }

    float apexSeconds() {
      return peak.peak().apexSeconds()
          + explanations.offsetOf(placement) * peak.peak().widthSeconds();
    }

    /** From an apex to this one, in peak widths. */
    float widthsFrom(float seconds) {
      return Math.abs(apexSeconds() - seconds) / peak.peak().widthSeconds();
    }
  }

  private Claims(int placements) {
    this.placements = placements;
  }

  static List<Claim> of(List<WeighedPeak> peaks, int placements) {
    Claims made = new Claims(placements);
    List<Claim> seconds = new ArrayList<>();
    List<Claim> wishes = new ArrayList<>(peaks.stream().map(made::wish).toList());
    wishes.sort(
        Comparator.comparing((Claim wish) -> isEngines(wish.peak()))
            .thenComparingDouble(wish -> Math.min(SURE, wish.confidence()))
            .thenComparingDouble(wish -> wish.peak().scale())
            .reversed());
    for (Claim early : wishes) {
      Claim wish = made.claims.isEmpty() ? early : made.wish(early.peak());
      if (isEngines(wish.peak())) {
        made.grant(wish);
      }
      for (int placement = 0; placement < placements; placement++) {
        if (wish.explanations().presence()[placement] >= SECOND_ROW) {
          seconds.add(new Claim(placement, wish.peak(), wish.explanations()));
        }
      }
    }
    seconds.sort(Comparator.comparingDouble(Claim::confidence).reversed());
    seconds.forEach(made::grant);
    return made.claims;
  }

  /** The peak's likeliest placement, given those that other peaks have. */
  private Claim wish(WeighedPeak peak) {
    double[] adjustments = new double[placements];
    for (Claim claim : claims) {
      if (claim.widthsFrom(peak.peak().apexSeconds()) > APART_WIDTHS) {
        adjustments[claim.placement()] = Math.log(1 - claim.confidence() * (1 - SPLIT_ODDS));
      }
    }
    Explanations explanations = new Explanations(peak.explanations(), adjustments);
    double[] presence = explanations.presence().clone();
    if (isEngines(peak)) {
      presence[peak.peak().searched()] *= CHANGE;
    }
    return new Claim(Odds.best(presence), peak, explanations);
  }

  /** The other peaks give only second rows. */
  private static boolean isEngines(WeighedPeak peak) {
    return peak.peak().searched() != IsomerGroup.IsomerPeak.NOT_SEARCHED;
  }

  private void grant(Claim wish) {
    if (claims.stream().noneMatch(claim -> claim.placement() == wish.placement())) {
      claims.add(wish);
    }
  }
}
