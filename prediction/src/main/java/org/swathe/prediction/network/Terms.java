package org.swathe.prediction.network;

import java.util.Arrays;

/**
 * A sparse vector, whose product with a matrix is a weighted sum of the matrix's rows. Inputs are
 * sparse by nature and most rectified units are zero, so this is the networks' only kernel. C2
 * vectorises a loop over four rows, and neither a longer one nor a dot product.
 */
public final class Terms {
  private int[] rows = new int[256];
  private float[] weights = new float[256];
  private int size;

  public int size() {
    return size;
  }

  public int row(int term) {
    return rows[term];
  }

  public float weight(int term) {
    return weights[term];
  }

  public void clear() {
    size = 0;
  }

  public void add(int row, float weight) {
    reserve(size + 1);
    rows[size] = row;
    weights[size++] = weight;
  }

  /** Becomes the values that are not zero. */
  public void set(float[] values) {
    reserve(values.length);
    int[] indexes = rows;
    float[] kept = weights;
    int count = 0;
    for (int i = 0; i < values.length; i++) {
      indexes[count] = i;
      kept[count] = values[i];
      // A branch here would be mispredicted half of the time.
      count += -(Float.floatToRawIntBits(values[i]) & Integer.MAX_VALUE) >>> 31;
    }
    size = count;
  }

  /** Adds this vector times the matrix to {@code sum}. */
  public void addProduct(float[][] matrix, float[] sum) {
    addProduct(0, size, matrix, sum);
  }

  /** The same for the terms from {@code from} up to {@code to}. */
  public void addProduct(int from, int to, float[][] matrix, float[] sum) {
    int term = from;
    for (; term + 4 <= to; term += 4) {
      addFour(term, matrix, sum);
    }
    for (; term < to; term++) {
      addScaled(matrix[rows[term]], weights[term], sum);
    }
  }

  private void addFour(int term, float[][] matrix, float[] sum) {
    float[] a = matrix[rows[term]];
    float[] b = matrix[rows[term + 1]];
    float[] c = matrix[rows[term + 2]];
    float[] d = matrix[rows[term + 3]];
    float wa = weights[term];
    float wb = weights[term + 1];
    float wc = weights[term + 2];
    float wd = weights[term + 3];
    for (int i = 0; i < sum.length; i++) {
      sum[i] += (wa * a[i] + wb * b[i]) + (wc * c[i] + wd * d[i]);
    }
  }

  /** Adds {@code weight * row} to {@code sum}. */
  public static void addScaled(float[] row, float weight, float[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += weight * row[i];
    }
  }

  private void reserve(int capacity) {
    if (capacity > rows.length) {
      rows = Arrays.copyOf(rows, 2 * capacity);
      weights = Arrays.copyOf(weights, 2 * capacity);
    }
  }
}
