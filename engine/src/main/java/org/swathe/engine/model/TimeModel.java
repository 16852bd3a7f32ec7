package org.swathe.engine.model;

import org.swathe.rtnorm.Curve;

/**
 * Where in a run a library time is expected. Every curve gives NaN where that is not known.
 *
 * @param seconds the expected apex by library time
 * @param spreadSeconds the typical miss by library time: the 75th percentile of its size
 * @param halfWindowSeconds how far to each side to search, by library time
 * @param irt library time by run time; a fit of its own, since regressions do not invert
 */
public record TimeModel(Curve seconds, Curve spreadSeconds, Curve halfWindowSeconds, Curve irt) {
  private static final Curve UNKNOWN = x -> Double.NaN;

  /** The whole run is searched. */
  public static final TimeModel NONE = new TimeModel(UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN);

  public boolean isKnown() {
    return !equals(NONE);
  }

  public TimeModel withHalfWindow(double halfWidthSeconds) {
    return isKnown() ? new TimeModel(seconds, spreadSeconds, x -> halfWidthSeconds, irt) : this;
  }
}
