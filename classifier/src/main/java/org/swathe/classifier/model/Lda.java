package org.swathe.classifier.model;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;

/** Fisher's linear discriminant, with class weights that do not depend on the class sizes. */
public final class Lda {
  /** Keeps constant and duplicate columns solvable, well above the rounding of float sums. */
  private static final double MIN_RIDGE = 0.003;

  /**
   * The positives' share of the pooled covariance. True peaks vary mostly in strength, and a share
   * above one half turns the score away from that, towards what the weak ones have in common with
   * the strong.
   */
  private static final double POSITIVE_SHARE = 0.75;

  private Lda() {}

  /** Fits the discriminant; the fewer the examples for each column, the more it is shrunk. */
  public static LinearModel fit(Examples examples) {
    int columns = examples.columns();
    float[] positiveMean = mean(examples.positives());
    float[] negativeMean = mean(examples.negatives());
    double[][] covariance = new double[columns][columns];
    addCovariance(examples.positives(), positiveMean, POSITIVE_SHARE, covariance);
    addCovariance(examples.negatives(), negativeMean, 1 - POSITIVE_SHARE, covariance);
    int fewest = Math.min(examples.positives().length, examples.negatives().length);
    double[] gap = new double[columns];
    for (int i = 0; i < columns; i++) {
      gap[i] = positiveMean[i] - negativeMean[i];
      covariance[i][i] += MIN_RIDGE + 0.25 * columns / fewest;
    }
    return LinearModel.of(
        new CholeskyDecomposition(new Array2DRowRealMatrix(covariance, false))
            .getSolver()
            .solve(new ArrayRealVector(gap, false))
            .toArray());
  }

  private static float[] mean(float[][] rows) {
    float[] shares = new float[rows.length];
    Arrays.fill(shares, 1f / rows.length);
    float[] mean = new float[rows[0].length];
    Vectors.addWeighted(mean, rows, shares);
    return mean;
  }

  private static void addCovariance(
      float[][] rows, float[] mean, double share, double[][] covariance) {
    int block = 128;
    for (int from = 0; from < rows.length; from += block) {
      float[][] near = Arrays.copyOfRange(rows, from, Math.min(rows.length, from + block));
      for (int r = 0; r < near.length; r++) {
        near[r] = near[r].clone();
        Vectors.addOne(near[r], mean, -1);
      }
      float[][] columns = Vectors.transpose(near);
      for (int i = 0; i < mean.length; i++) {
        float[] products = new float[i + 1];
        Vectors.addWeighted(products, near, columns[i]);
        for (int j = 0; j <= i; j++) {
          covariance[i][j] += share * products[j] / rows.length;
          covariance[j][i] = covariance[i][j];
        }
      }
    }
  }
}
