package org.swathe.dbsearch.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.swathe.dbsearch.database.PeptideDatabase;

/**
 * Scores hits by whether their peptide should elute when it did. A ridge regression on composition
 * predicts the time's rank among the confident hits, which takes the gradient's shape out of the
 * problem. A peptide is predicted by a regression that did not see it.
 */
final class RetentionModel {
  private static final int FOLDS = 5;
  private static final int MIN_EXAMPLES = 20;
  private static final int LETTERS = 26;
  private static final int TERMS = 2 * LETTERS + 8;
  private static final double RIDGE = 1;

  /** Errors beyond this many standard deviations are all equally wrong. */
  private static final double MAX_ERROR = 6;

  /** By letter, retention coefficients at pH 2 after Guo et al. 1986, J. Chromatogr. 359:499. */
  private static final double[] HYDROPHOBICITY = {
    2.0, 0, 2.6, 0.2, 1.1, 8.1, -0.2, -2.1, 7.4, 7.8, -2.1, 8.1, 5.5, -0.6, 0, 2.0, 0, -0.6, -0.2,
    0.6, 2.6, 5.0, 8.8, 0, 4.5, 0
  };

  private final PeptideDatabase database;
  private final double[] sortedSeconds;
  private final double[][] weights = new double[FOLDS][];
  private final double[] terms = new double[TERMS];

  /** Sets both time subscores; they stay zero if there is too little to learn from. */
  static void score(List<Hit> hits, List<Hit> confident, PeptideDatabase database) {
    if (confident.size() < MIN_EXAMPLES) {
      return;
    }
    RetentionModel model = new RetentionModel(confident, database);
    model.scoreAgainst(model::predict, Subscore.TIME_ERROR, hits, confident);
    model.scoreAgainst(
        hit -> model.hydrophobicity(hit.form()), Subscore.HYDROPHOBICITY_ERROR, hits, confident);
  }

  private RetentionModel(List<Hit> confident, PeptideDatabase database) {
    this.database = database;
    sortedSeconds = confident.stream().mapToDouble(Hit::seconds).sorted().toArray();
    double[][][] products = new double[FOLDS][TERMS][TERMS + 1];
    for (Hit hit : confident) {
      describe(hit.form());
      double[] row = Arrays.copyOf(terms, TERMS + 1);
      row[TERMS] = rank(hit.seconds());
      addProducts(row, products[database.sequence(hit.form()) % FOLDS]);
    }
    Arrays.setAll(weights, fold -> solveWithout(fold, products));
  }

  /** Compares a prediction with what confident hits that elute at the same time have. */
  private void scoreAgainst(
      ToDoubleFunction<Hit> prediction, Subscore subscore, List<Hit> hits, List<Hit> confident) {
    double[] ranks = confident.stream().mapToDouble(hit -> rank(hit.seconds())).toArray();
    double[] predicted = confident.stream().mapToDouble(prediction).toArray();
    DoubleUnaryOperator usual = Trends.level(ranks, predicted, 100);
    double[] distances = new double[ranks.length];
    Arrays.setAll(distances, i -> Math.abs(predicted[i] - usual.applyAsDouble(ranks[i])));
    DoubleUnaryOperator medianDistance = Trends.level(ranks, distances, 400);
    for (Hit hit : hits) {
      double rank = rank(hit.seconds());
      double distance = Math.abs(prediction.applyAsDouble(hit) - usual.applyAsDouble(rank));
      double deviation = 1.4826 * medianDistance.applyAsDouble(rank) + 1e-9;
      hit.set(subscore, Math.min(MAX_ERROR, distance / deviation));
    }
  }

  /** The share of confident hits that elute earlier, spread at the ends as composition is. */
  private double rank(double seconds) {
    int at = Arrays.binarySearch(sortedSeconds, seconds);
    double share = (at >= 0 ? at + 0.5 : -at - 1.0) / sortedSeconds.length;
    return Math.log((share + 0.1) / (1.1 - share));
  }

  private double predict(Hit hit) {
    describe(hit.form());
    double[] foldWeights = weights[database.sequence(hit.form()) % FOLDS];
    double sum = 0;
    for (int t = 0; t < TERMS; t++) {
      sum += foldWeights[t] * terms[t];
    }
    return sum;
  }

  private double hydrophobicity(int form) {
    double sum = 0;
    for (int i = 0; i < database.length(form); i++) {
      sum += HYDROPHOBICITY[database.residue(form, i) - 'A'];
    }
    return sum;
  }

  private void describe(int form) {
    Arrays.fill(terms, 0);
    int length = database.length(form);
    for (int i = 0; i < length; i++) {
      terms[database.residue(form, i) - 'A']++;
    }
    // The free amine shields the first residues, so they count differently.
    terms[LETTERS + database.residue(form, 0) - 'A'] += 0.3;
    terms[LETTERS + database.residue(form, 1) - 'A'] += 0.15;
    double hydrophobicity = hydrophobicity(form) / 10;
    int t = 2 * LETTERS;
    terms[t++] = 10;
    terms[t++] = 10 * hydrophobicity;
    terms[t++] = hydrophobicity * hydrophobicity;
    terms[t++] = hydrophobicity * length / 10;
    terms[t++] = 10 * Math.log(length);
    terms[t++] = length * length / 50.0;
    terms[t++] = database.variableModifications(form);
    terms[t] = database.variableMass(form) / 16;
  }

  private static void addProducts(double[] row, double[][] sums) {
    for (int i = 0; i < TERMS; i++) {
      if (row[i] != 0) {
        for (int j = 0; j <= TERMS; j++) {
          sums[i][j] += row[i] * row[j];
        }
      }
    }
  }

  private static double[] solveWithout(int heldOut, double[][][] products) {
    double[][] normal = new double[TERMS][TERMS];
    double[] moments = new double[TERMS];
    for (int i = 0; i < TERMS; i++) {
      normal[i][i] = RIDGE;
      for (int fold = 0; fold < FOLDS; fold++) {
        if (fold != heldOut) {
          moments[i] += products[fold][i][TERMS];
          for (int j = 0; j < TERMS; j++) {
            normal[i][j] += products[fold][i][j];
          }
        }
      }
    }
    return new LUDecomposition(new Array2DRowRealMatrix(normal, false))
        .getSolver()
        .solve(new ArrayRealVector(moments, false))
        .toArray();
  }
}
