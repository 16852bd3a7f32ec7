package org.swathe.report.differential;

import java.util.Arrays;

/**
 * One protein's linear model, by sweeping the normal equations. Each block of observations has a
 * level of its own, which is taken out as they are added, so 500 subjects cost no 500 columns. A
 * column that the others explain is left unswept, which gives a generalised inverse.
 */
final class LeastSquares {
  private static final double ALIASED = 1e-8;

  private final int columns;

  /** The cross products of the columns, with the response as the last. */
  private final double[][] products;

  private final double[] blockSums;
  private final boolean[] swept;
  private int inBlock;
  private int residualDf;

  /** A difference of two coefficients, and its variance in units of the residual variance. */
  record Difference(double estimate, double unscaledVariance) {
    static final Difference NOT_ESTIMABLE = new Difference(Double.NaN, Double.NaN);
  }

  LeastSquares(int columns) {
    this.columns = columns;
    products = new double[columns + 1][columns + 1];
    blockSums = new double[columns + 1];
    swept = new boolean[columns];
  }

  /** A row of the design matrix, followed by the response. */
  void add(double[] row) {
    addProducts(row, 1);
    Arrays.setAll(blockSums, i -> blockSums[i] + row[i]);
    inBlock++;
  }

  void endBlock() {
    if (inBlock > 0) {
      addProducts(blockSums, -1.0 / inBlock);
      residualDf += inBlock - 1;
    }
    Arrays.fill(blockSums, 0);
    inBlock = 0;
  }

  /** Once all blocks have ended. */
  LeastSquares solve() {
    for (int pivot = 0; pivot < columns; pivot++) {
      if (products[pivot][pivot] > ALIASED) {
        sweep(pivot);
        swept[pivot] = true;
        residualDf--;
      }
    }
    return this;
  }

  int residualDf() {
    return residualDf;
  }

  double residualVariance() {
    return residualDf > 0 ? Math.max(0, products[columns][columns]) / residualDf : Double.NaN;
  }

  /** Coefficient {@code a} less {@code b}. It is estimable if no aliased column could shift it. */
  Difference difference(int a, int b) {
    for (int column = 0; column < columns; column++) {
      double own = (column == a ? 1 : 0) - (column == b ? 1 : 0);
      if (!swept[column] && Math.abs(at(a, column) - at(b, column) - own) > ALIASED) {
        return Difference.NOT_ESTIMABLE;
      }
    }
    double covariance = swept[b] ? at(a, b) : 0;
    return new Difference(at(a, columns) - at(b, columns), 2 * covariance - at(a, a) - at(b, b));
  }

  /** A swept row holds regression coefficients, and the negated inverse in swept columns. */
  private double at(int row, int column) {
    return swept[row] ? products[row][column] : 0;
  }

  private void addProducts(double[] row, double weight) {
    for (int i = 0; i <= columns; i++) {
      if (row[i] != 0) {
        for (int j = 0; j <= columns; j++) {
          products[i][j] += weight * row[i] * row[j];
        }
      }
    }
  }

  private void sweep(int pivot) {
    double[] pivotRow = products[pivot].clone();
    for (int i = 0; i <= columns; i++) {
      double factor = pivotRow[i] / pivotRow[pivot];
      for (int j = 0; j <= columns; j++) {
        products[i][j] -= factor * pivotRow[j];
      }
    }
    for (int i = 0; i <= columns; i++) {
      products[i][pivot] = pivotRow[i] / pivotRow[pivot];
      products[pivot][i] = products[i][pivot];
    }
    products[pivot][pivot] = -1 / pivotRow[pivot];
  }
}
