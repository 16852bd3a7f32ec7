package org.swathe.engine.quant;

/** What a measured point says about a modelled one. Intensities are in detection floors. */
final class PointNoise {
  /** Counting noise: the smallest reported peak holds a few ions, so one ion is about this much. */
  private static final float ION = 0.3f;

  /** Spray and centroiding scatter even the strongest points by about a tenth. */
  private static final float RELATIVE_SD = 0.12f;

  /** A point modelled as nearly empty is still not exact. */
  private static final float LEAST_VARIANCE = 0.02f;

  /** An unseen peak that should have been seen is taken to be half the floor. */
  private static final float HIGHEST_UNSEEN = 0.5f;

  /** In standard deviations: where an excess, which may be interference, gets half its weight. */
  private static final float EXCESS_LIMIT = 2.3f;

  /** The same for a deficit, as when a neighbour pulls a centroid out of the mass window. */
  private static final float DEFICIT_LIMIT = 2;

  private PointNoise() {}

  /** The measured value or, for a zero, what is expected of a point that stayed below the floor. */
  static float uncensored(float measured, float modelled) {
    if (measured > 0) {
      return measured;
    }
    float excess = modelled / HIGHEST_UNSEEN;
    return modelled / (float) Math.sqrt(1 + excess * excess);
  }

  /** The inverse variance, falling off fast beyond the limits. */
  static float weight(float value, float modelled) {
    float variance = variance(modelled);
    float residual = value - modelled;
    float limit = residual > 0 ? EXCESS_LIMIT : DEFICIT_LIMIT;
    float outlying = residual * residual / (variance * limit * limit);
    return 1 / (variance * (1 + outlying * outlying));
  }

  static boolean isInterfered(float measured, float modelled) {
    return measured - modelled > EXCESS_LIMIT * Math.sqrt(variance(modelled));
  }

  private static float variance(float modelled) {
    return LEAST_VARIANCE + modelled * (ION + RELATIVE_SD * RELATIVE_SD * modelled);
  }
}
