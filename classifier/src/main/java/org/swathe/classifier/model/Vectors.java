package org.swathe.classifier.model;

/**
 * The arithmetic kernel of the learners. Every matrix product is phrased as a weighted sum of whole
 * arrays, because C2 vectorises that loop and does not vectorise a float dot product. With a single
 * hot method, little time passes before it is compiled.
 *
 * <p>On JDK 17 with AVX-512, arrays of 256 floats sum about five times as fast as with {@code
 * -XX:-UseSuperWord}. Four terms a loop is the limit: with eight, C2 leaves the loop scalar.
 */
public final class Vectors {
  /** Rows of 100 floats that fit the level 1 cache together. */
  static final int TILE_ROWS = 64;

  private Vectors() {}

  /** Adds each {@code weights[k] * terms[k]} to {@code sum}; the terms may be longer than it. */
  static void addWeighted(float[] sum, float[][] terms, float[] weights) {
    addWeighted(sum, terms, weights, terms.length);
  }

  /** The same for the first {@code count} terms. */
  static void addWeighted(float[] sum, float[][] terms, float[] weights, int count) {
    int k = 0;
    for (; k + 4 <= count; k += 4) {
      addFour(sum, terms, weights, k);
    }
    for (; k < count; k++) {
      addOne(sum, terms[k], weights[k]);
    }
  }

  private static void addFour(float[] sum, float[][] terms, float[] weights, int k) {
    float[] a = terms[k];
    float[] b = terms[k + 1];
    float[] c = terms[k + 2];
    float[] d = terms[k + 3];
    float wa = weights[k];
    float wb = weights[k + 1];
    float wc = weights[k + 2];
    float wd = weights[k + 3];
    for (int i = 0; i < sum.length; i++) {
      sum[i] += (wa * a[i] + wb * b[i]) + (wc * c[i] + wd * d[i]);
    }
  }

  static void addOne(float[] sum, float[] term, float weight) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += weight * term[i];
    }
  }

  static float dot(float[] a, float[] b) {
    float sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** The first {@code width} columns of the rows. */
  public static float[][] transpose(float[][] rows, int width) {
    float[][] columns = new float[width][rows.length];
    for (int from = 0; from < rows.length; from += TILE_ROWS) {
      for (int column = 0; column < width; column++) {
        gather(rows, from, Math.min(rows.length, from + TILE_ROWS), column, columns[column]);
      }
    }
    return columns;
  }

  private static void gather(float[][] rows, int from, int to, int column, float[] into) {
    for (int row = from; row < to; row++) {
      into[row] = rows[row][column];
    }
  }
}
