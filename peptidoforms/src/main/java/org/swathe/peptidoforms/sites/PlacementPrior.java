package org.swathe.peptidoforms.sites;

import java.util.Arrays;
import java.util.List;
import org.swathe.chem.Peptide.Site;
import org.swathe.rtnorm.NormalEquations;
import org.swathe.traml.Assay;

/**
 * The odds of each placement apart from its site-determining ions: whether the library lists it,
 * how like the library's its RT and its other ions are, and which residues it modifies. What each
 * is worth is learned from the peaks whose ions decide, so a library that is often wrong gets
 * little say.
 */
final class PlacementPrior {
  private static final int UNLISTED = 0;
  private static final int RETENTION = 1;
  private static final int PATTERN = 2;
  private static final int FIRST_RESIDUE = 3;

  private static final int ROUNDS = 20;

  /** The inverse variance of each weight about its first guess. */
  private static final double RIDGE = 0.5;

  private static final double SURE = 0.9;

  private final RetentionOdds retention;

  /** Each kind of modified residue that has a weight, as in {@code S(UniMod:21)}. */
  private final List<String> residues;

  private final double[] weights;

  /**
   * One peak.
   *
   * @param irt its RT on the library's scale
   * @param patterns by placement, from {@link LibraryPatterns}
   * @param evidence by placement, its ions' log odds
   */
  record Example(IsomerGroup group, double irt, double[] patterns, double[] evidence) {}

  /** A conditional logit whose true classes are hidden, fitted by expectation maximisation. */
  PlacementPrior(List<Example> examples) {
    retention =
        RetentionOdds.fit(
            examples.stream()
                .mapToDouble(PlacementPrior::residual)
                .filter(Double::isFinite)
                .toArray());
    residues =
        examples.stream()
            .flatMap(
                one ->
                    one.group().placements.candidates().stream()
                        .map(site -> residue(one.group(), site)))
            .distinct()
            .sorted()
            .toList();
    double[] guess = new double[FIRST_RESIDUE + residues.size()];
    guess[RETENTION] = 0.5;
    weights = guess.clone();
    List<double[][]> terms =
        examples.stream().map(one -> terms(one.group(), one.irt(), one.patterns())).toList();
    for (int round = 0; round < ROUNDS; round++) {
      NormalEquations equations = new NormalEquations(weights.length);
      for (int e = 0; e < examples.size(); e++) {
        addNewtonStep(terms.get(e), examples.get(e).evidence(), equations);
      }
      for (int t = 0; t < weights.length; t++) {
        double[] one = new double[weights.length];
        one[t] = 1;
        equations.add(one, guess[t] - weights[t], t == UNLISTED ? RIDGE / 10 : RIDGE);
      }
      double[] step = equations.solve(RIDGE / 10);
      Arrays.setAll(weights, t -> weights[t] + Math.max(-1, Math.min(1, step[t])));
      // Being listed is never held against a placement.
      weights[UNLISTED] = Math.min(0, weights[UNLISTED]);
    }
  }

  /** The log odds by placement, on a scale of their own. */
  double[] of(IsomerGroup group, double irt, double[] patterns) {
    return weigh(terms(group, irt, patterns));
  }

  /**
   * The same without patterns, and 0 for a listed placement at its own RT on the likeliest
   * residues.
   */
  double[] ofSecond(IsomerGroup group, double irt) {
    double[] none = new double[group.placements.size()];
    double[] timeless = of(group, Double.NaN, none);
    return Arrays.stream(of(group, irt, none))
        .map(odds -> odds - timeless[Odds.best(timeless)])
        .toArray();
  }

  private void addNewtonStep(double[][] terms, double[] evidence, NormalEquations equations) {
    double[] odds = weigh(terms);
    double[] prior = Odds.probabilities(odds);
    double[] posterior = Odds.probabilities(Odds.plus(odds, evidence));
    double[] mean = new double[weights.length];
    for (int p = 0; p < terms.length; p++) {
      mean = Odds.plus(mean, Odds.times(terms[p], -prior[p]));
    }
    for (int p = 0; p < terms.length; p++) {
      // Weighing by the posterior too keeps a surprise from giving a wild step.
      double weight = Math.max(1e-9, Math.max(prior[p], posterior[p] / 2));
      equations.add(Odds.plus(terms[p], mean), (posterior[p] - prior[p]) / weight, weight);
    }
  }

  private double[] weigh(double[][] terms) {
    double[] odds = new double[terms.length];
    for (int p = 0; p < odds.length; p++) {
      for (int t = 0; t < weights.length; t++) {
        odds[p] += weights[t] * terms[p][t];
      }
    }
    return odds;
  }

  double[][] terms(IsomerGroup group, double irt, double[] patterns) {
    double[] times = retention.of(group, irt);
    double[][] terms = new double[times.length][weights.length];
    for (int p = 0; p < terms.length; p++) {
      terms[p][UNLISTED] = group.listed(p) == null ? 1 : 0;
      terms[p][RETENTION] = times[p];
      terms[p][PATTERN] = patterns[p];
      for (Site site : group.placements.get(p)) {
        int kind = residues.indexOf(residue(group, site));
        if (kind >= 0) {
          terms[p][FIRST_RESIDUE + kind]++;
        }
      }
    }
    return terms;
  }

  private static String residue(IsomerGroup group, Site site) {
    return VariableModifications.letterAt(group.placements.isomers().base(), site.position())
        + site.modification().notation();
  }

  /** NaN unless the ions leave little doubt of a listed placement. */
  private static double residual(Example peak) {
    int best = Odds.best(peak.evidence());
    Assay assay = peak.group().listed(best);
    return assay != null && Odds.probabilities(peak.evidence())[best] >= SURE
        ? peak.irt() - assay.irt()
        : Double.NaN;
  }
}
