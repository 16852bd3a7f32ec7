package org.swathe.rtnorm;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;

/** Weighted ridge regression, gathered row by row so that no design matrix is held. */
public final class NormalEquations {
  private final double[][] products;
  private final double[] moments;

  public NormalEquations(int terms) {
    products = new double[terms][terms];
    moments = new double[terms];
  }

  public void add(double[] x, double y, double weight) {
    for (int i = 0; i < x.length; i++) {
      double factor = weight * x[i];
      if (factor != 0) {
        moments[i] += factor * y;
        double[] row = products[i];
        for (int j = 0; j <= i; j++) {
          row[j] += factor * x[j];
        }
      }
    }
  }

  public void addAll(NormalEquations other) {
    for (int i = 0; i < moments.length; i++) {
      moments[i] += other.moments[i];
      for (int j = 0; j <= i; j++) {
        products[i][j] += other.products[i][j];
      }
    }
  }

  /** The coefficients; the ridge must be positive. */
  public double[] solve(double ridge) {
    Array2DRowRealMatrix matrix = new Array2DRowRealMatrix(moments.length, moments.length);
    for (int i = 0; i < moments.length; i++) {
      for (int j = 0; j <= i; j++) {
        matrix.setEntry(i, j, products[i][j] + (i == j ? ridge : 0));
        matrix.setEntry(j, i, matrix.getEntry(i, j));
      }
    }
    return new CholeskyDecomposition(matrix)
        .getSolver()
        .solve(new ArrayRealVector(moments))
        .toArray();
  }
}
