package org.swathe.report.differential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.swathe.report.differential.Layout.Contrast;
import org.swathe.report.differential.Layout.Fit;
import org.swathe.report.differential.LeastSquares.Difference;
import org.swathe.report.differential.VariancePrior.Residual;

/**
 * limma's moderated t-test (Smyth 2004) on log2 amounts. Each protein is fitted to the samples that
 * have it, and nothing is imputed.
 */
public final class ModeratedTest {
  /** Of each condition. One value would be tested on other proteins' variances alone. */
  private static final int MIN_SAMPLES = 2;

  private final List<Summary> proteins;
  private final VariancePrior prior;
  private final int pooledDf;

  /** What is kept of a fit, which for a cohort with many batches is large. */
  private record Summary(
      Residual residual, int[] samples, double meanLog2, List<Difference> differences) {}

  private ModeratedTest(List<Summary> proteins) {
    this.proteins = proteins;
    List<Residual> residuals =
        proteins.stream().map(Summary::residual).filter(residual -> residual.df() > 0).toList();
    // A lone protein gets the ordinary t-test.
    prior = residuals.size() < 2 ? new VariancePrior(Double.NaN, 0) : VariancePrior.of(residuals);
    pooledDf = residuals.stream().mapToInt(Residual::df).sum();
  }

  /** Each protein has an amount or NaN by run. */
  public static List<Comparison> of(Layout layout, List<float[]> amounts) {
    List<Contrast> contrasts = layout.contrasts();
    ModeratedTest test =
        new ModeratedTest(
            amounts.stream().map(row -> summary(layout.fit(run -> row[run]), contrasts)).toList());
    List<Comparison> comparisons = new ArrayList<>();
    for (Contrast contrast : contrasts) {
      int place = comparisons.size();
      String obstacle = layout.obstacle(contrast);
      List<Change> changes =
          test.proteins.stream().map(protein -> test.change(protein, contrast, place)).toList();
      comparisons.add(
          new Comparison(
              layout.conditions().get(contrast.condition()),
              layout.conditions().get(contrast.reference()),
              obstacle,
              adjusted(changes)));
    }
    return comparisons;
  }

  private static Summary summary(Fit fit, List<Contrast> contrasts) {
    LeastSquares model = fit.model();
    return new Summary(
        new Residual(model.residualVariance(), model.residualDf()),
        fit.samples(),
        fit.meanLog2(),
        contrasts.stream().map(c -> model.difference(c.condition(), c.reference())).toList());
  }

  private Change change(Summary protein, Contrast contrast, int place) {
    int samples = protein.samples()[contrast.condition()];
    int referenceSamples = protein.samples()[contrast.reference()];
    Difference difference = protein.differences().get(place);
    Residual own = protein.residual();
    double t = Double.NaN;
    double p = Double.NaN;
    if (Math.min(samples, referenceSamples) >= MIN_SAMPLES && own.df() > 0) {
      double variance = prior.df() == 0 ? own.variance() : prior.moderate(own);
      t = difference.estimate() / Math.sqrt(variance * difference.unscaledVariance());
      p = twoSided(t, Math.min(own.df() + prior.df(), pooledDf));
    }
    return new Change(
        samples, referenceSamples, protein.meanLog2(), difference.estimate(), t, p, Double.NaN);
  }

  @SuppressWarnings("NullAway") // Nothing is drawn, and a generator is costly to make.
  private static double twoSided(double t, double df) {
    return Double.isNaN(t)
        ? t
        : 2 * new TDistribution(null, df).cumulativeProbability(-Math.abs(t));
  }

  /** Benjamini and Hochberg's step-up procedure. */
  private static List<Change> adjusted(List<Change> changes) {
    Change[] adjusted = changes.toArray(Change[]::new);
    List<Integer> rising =
        IntStream.range(0, adjusted.length)
            .filter(i -> adjusted[i].isTested())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> adjusted[i].p()))
            .toList();
    double lowest = 1;
    for (int rank = rising.size(); rank > 0; rank--) {
      int i = rising.get(rank - 1);
      lowest = Math.min(lowest, adjusted[i].p() * rising.size() / rank);
      adjusted[i] = adjusted[i].adjusted(lowest);
    }
    return Arrays.asList(adjusted);
  }
}
