package org.swathe.classifier.model;

/**
 * The one arithmetic kernel of the learners. Every matrix product is phrased as a weighted sum of
 * whole arrays, because C2 vectorises that loop and does not vectorise a float dot product. With a
 * single hot method, little time passes before it is compiled.
 */
public final class Vectors {
  private Vectors() {}

  /** Adds each {@code weights[k] * terms[k]} to {@code sum}; zero weights cost next to nothing. */
  static void addWeighted(float[] sum, float[][] terms, float[] weights) {
    int first = 0;
    int second = 0;
    int third = 0;
    int waiting = 0;
    for (int k = 0; k < terms.length; k++) {
      if (weights[k] == 0) {
        continue;
      }
      if (++waiting == 4) {
        addFour(sum, terms, weights, first, second, third, k);
        waiting = 0;
      }
      first = second;
      second = third;
      third = k;
    }
    for (; waiting > 0; waiting--) {
      int k = waiting == 3 ? first : waiting == 2 ? second : third;
      addOne(sum, terms[k], weights[k]);
    }
  }

  private static void addFour(
      float[] sum, float[][] terms, float[] weights, int k0, int k1, int k2, int k3) {
    float[] a = terms[k0];
    float[] b = terms[k1];
    float[] c = terms[k2];
    float[] d = terms[k3];
    float wa = weights[k0];
    float wb = weights[k1];
    float wc = weights[k2];
    float wd = weights[k3];
    for (int i = 0; i < sum.length; i++) {
      sum[i] += (wa * a[i] + wb * b[i]) + (wc * c[i] + wd * d[i]);
    }
  }

  static void addOne(float[] sum, float[] term, float weight) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += weight * term[i];
    }
  }

  /** Rows as columns, or columns as rows. There must be at least one. */
  public static float[][] transpose(float[][] matrix) {
    float[][] transposed = new float[matrix[0].length][matrix.length];
    for (int i = 0; i < matrix.length; i++) {
      scatter(matrix[i], transposed, i);
    }
    return transposed;
  }

  private static void scatter(float[] values, float[][] into, int index) {
    for (int j = 0; j < values.length; j++) {
      into[j][index] = values[j];
    }
  }
}
