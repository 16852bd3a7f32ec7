package org.swathe.peptidoforms.sites;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.swathe.chem.Peptide.Site;
import org.swathe.rtnorm.ErrorDensity;
import org.swathe.rtnorm.Quantiles;
import org.swathe.traml.Assay;

/**
 * The odds of each placement before its ions are seen: whether the library lists it, how near the
 * library's RT the peak is, and which residues it modifies. What each is worth is measured in the
 * run, so a library that is often wrong gets little say.
 */
final class PlacementPrior {
  private static final String UNLISTED = "unlisted";
  private static final int ROUNDS = 25;

  /** In peaks: added to both counts, so that a few peaks leave the odds near even. */
  private static final double PSEUDO_COUNT = 2;

  /** With fewer sure peaks, the library's RT is not used. */
  private static final int MIN_RESIDUALS = 30;

  private static final double SURE = 0.9;

  /** Long tails; three quarters of it lie within 1. */
  private static final ErrorDensity RESIDUALS = new ErrorDensity(0.7, 3, 0);

  /** An isomer that is not listed may elute this many times as far from those that are. */
  private static final double UNLISTED_SPREAD = 3;

  private final Map<String, Double> logOdds = new HashMap<>();
  private double irtOffset;
  private double irtSpread = Double.NaN;

  /** A peak's RT on the library's scale, and its ions' log odds for each placement. */
  record Example(IsomerGroup group, double irt, double[] evidence) {}

  /** The likeliest odds, by iterative scaling: each term's posterior count over its prior count. */
  PlacementPrior(List<Example> examples) {
    fitRetention(examples);
    List<List<List<String>>> terms = examples.stream().map(one -> terms(one.group())).toList();
    List<double[]> times = examples.stream().map(one -> retention(one.group(), one.irt())).toList();
    for (int round = 0; round < ROUNDS; round++) {
      Map<String, double[]> counts = new HashMap<>();
      for (int e = 0; e < examples.size(); e++) {
        double[] prior = weigh(terms.get(e));
        count(terms.get(e), Odds.probabilities(prior), counts, 0);
        count(
            terms.get(e),
            Odds.probabilities(
                Odds.plus(Odds.plus(prior, times.get(e)), examples.get(e).evidence())),
            counts,
            1);
      }
      counts.forEach(
          (term, both) ->
              logOdds.merge(
                  term,
                  Math.log((both[1] + PSEUDO_COUNT) / (both[0] + PSEUDO_COUNT)) / 2,
                  Double::sum));
    }
  }

  /** By placement; 0 is that of a listed one at its own RT, on the commonest residues. */
  double[] of(IsomerGroup group, double irt) {
    double[] chemistry = weigh(terms(group));
    double highest = chemistry[Odds.best(chemistry)];
    return Odds.plus(
        Arrays.stream(chemistry).map(x -> x - highest).toArray(), retention(group, irt));
  }

  private static void count(
      List<List<String>> terms, double[] probabilities, Map<String, double[]> counts, int side) {
    for (int placement = 0; placement < probabilities.length; placement++) {
      for (String term : terms.get(placement)) {
        counts.computeIfAbsent(term, t -> new double[2])[side] += probabilities[placement];
      }
    }
  }

  private double[] weigh(List<List<String>> terms) {
    return terms.stream()
        .mapToDouble(own -> own.stream().mapToDouble(term -> logOdds.getOrDefault(term, 0.0)).sum())
        .toArray();
  }

  private static List<List<String>> terms(IsomerGroup group) {
    @Nullable Assay[] listed = group.listed();
    List<List<String>> terms = new ArrayList<>();
    for (int placement = 0; placement < listed.length; placement++) {
      List<String> own = new ArrayList<>(listed[placement] == null ? List.of(UNLISTED) : List.of());
      for (Site site : group.placements.get(placement)) {
        own.add(
            VariableModifications.letterAt(group.placements.isomers().base(), site.position())
                + site.modification().notation());
      }
      terms.add(own);
    }
    return terms;
  }

  private void fitRetention(List<Example> examples) {
    double[] residuals =
        examples.stream()
            .mapToDouble(
                example -> {
                  int best = Odds.best(example.evidence());
                  Assay assay = example.group().listed()[best];
                  boolean sure =
                      assay != null && Odds.probabilities(example.evidence())[best] >= SURE;
                  return sure ? example.irt() - Objects.requireNonNull(assay).irt() : Double.NaN;
                })
            .filter(Double::isFinite)
            .toArray();
    if (residuals.length >= MIN_RESIDUALS) {
      irtOffset = Quantiles.median(residuals);
      irtSpread =
          Quantiles.ofAbsolute(Arrays.stream(residuals).map(r -> r - irtOffset).toArray(), 0.75);
    }
  }

  private double[] retention(IsomerGroup group, double irt) {
    double[] odds = new double[group.placements.size()];
    double mean = group.library.stream().mapToDouble(Assay::irt).average().orElse(Double.NaN);
    if (irtSpread > 0 && Double.isFinite(irt - mean)) {
      @Nullable Assay[] listed = group.listed();
      for (int placement = 0; placement < odds.length; placement++) {
        Assay assay = listed[placement];
        double spreads = assay == null ? UNLISTED_SPREAD : 1;
        double residual =
            (irt - irtOffset - (assay == null ? mean : assay.irt())) / irtSpread / spreads;
        // One library RT in some tens is far off, so no distance rules a placement out.
        odds[placement] =
            Math.log((RESIDUALS.at((float) residual) / RESIDUALS.at(0) + 0.01) / spreads);
      }
    }
    return odds;
  }
}
