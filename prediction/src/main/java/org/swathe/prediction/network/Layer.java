package org.swathe.prediction.network;

/**
 * Gives each position {@code bias + x own + pool(x) pooled}, where the pool is a scaled sum over
 * the positions. Either matrix may have no rows; without {@code own} one position is left, which
 * stands for the whole sequence.
 */
public record Layer(float[][] own, float[][] pooled, float[] bias) {
  /** Makes the pool of a peptide of typical length as large as one of its positions. */
  public static final float POOL_SCALE = 1f / 16;

  public int width() {
    return bias.length;
  }

  public boolean keepsPositions() {
    return own.length > 0;
  }

  public boolean pools() {
    return pooled.length > 0;
  }
}
