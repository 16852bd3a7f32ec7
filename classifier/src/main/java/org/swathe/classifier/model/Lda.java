package org.swathe.classifier.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;

/** Fisher's linear discriminant, with class weights that do not depend on the class sizes. */
public final class Lda {
  /** Keeps constant and duplicate columns solvable, well above the rounding of float sums. */
  private static final double MIN_RIDGE = 0.003;

  /**
   * The positives' share of the pooled covariance. Equal shares suit most tables. Where true peaks
   * vary mostly in strength, a larger one turns the score towards what weak and strong have in
   * common.
   */
  private static final double[] POSITIVE_SHARES = {0.5, 0.8};

  private Lda() {}

  /** A discriminant for each class weighting; the fewer the examples, the more they are shrunk. */
  public static List<Model> fit(Examples examples) {
    int columns = examples.columns();
    float[] positiveMean = mean(examples.positives());
    float[] negativeMean = mean(examples.negatives());
    double[][] positive = covariance(examples.positives(), positiveMean);
    double[][] negative = covariance(examples.negatives(), negativeMean);
    double[] gap = new double[columns];
    Arrays.setAll(gap, i -> positiveMean[i] - negativeMean[i]);
    int fewest = Math.min(examples.positives().length, examples.negatives().length);
    List<Model> models = new ArrayList<>();
    for (double share : POSITIVE_SHARES) {
      double[][] pooled = new double[columns][columns];
      for (int i = 0; i < columns; i++) {
        for (int j = 0; j <= i; j++) {
          pooled[i][j] = share * positive[i][j] + (1 - share) * negative[i][j];
          pooled[j][i] = pooled[i][j];
        }
        pooled[i][i] += MIN_RIDGE + (double) columns / fewest;
      }
      models.add(solve(pooled, gap));
    }
    return models;
  }

  private static Model solve(double[][] covariance, double[] gap) {
    return LinearModel.of(
        new CholeskyDecomposition(new Array2DRowRealMatrix(covariance, false))
            .getSolver()
            .solve(new ArrayRealVector(gap))
            .toArray());
  }

  private static float[] mean(float[][] rows) {
    float[] shares = new float[rows.length];
    Arrays.fill(shares, 1f / rows.length);
    float[] mean = new float[rows[0].length];
    Vectors.addWeighted(mean, rows, shares);
    return mean;
  }

  /** The lower triangle. Centring after summing is exact enough for standardised data. */
  private static double[][] covariance(float[][] rows, float[] mean) {
    int width = mean.length;
    float[][] products = new float[width][];
    Arrays.setAll(products, i -> new float[i + 1]);
    for (int from = 0; from < rows.length; from += Vectors.TILE_ROWS) {
      float[][] tile =
          Arrays.copyOfRange(rows, from, Math.min(rows.length, from + Vectors.TILE_ROWS));
      float[][] columns = Vectors.transpose(tile, width);
      for (int i = 0; i < width; i++) {
        Vectors.addWeighted(products[i], tile, columns[i]);
      }
    }
    double[][] covariance = new double[width][width];
    for (int i = 0; i < width; i++) {
      for (int j = 0; j <= i; j++) {
        covariance[i][j] = (double) products[i][j] / rows.length - (double) mean[i] * mean[j];
      }
    }
    return covariance;
  }
}
