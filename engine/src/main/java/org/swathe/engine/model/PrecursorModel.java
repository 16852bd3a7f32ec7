package org.swathe.engine.model;

import org.swathe.rtnorm.Curve;

/**
 * How a run's precursors bear on their fragments.
 *
 * @param heightRatio a precursor's median height over its strongest fragment's, each in units of
 *     its detection floor; 0 if most are not seen
 * @param isotopeTransmission the share of their natural second isotope that fragments keep, by how
 *     far in m/z the precursor's second isotope lies below the upper edge of its window
 */
public record PrecursorModel(float heightRatio, Curve isotopeTransmission) {
  /** A window with sharp edges. */
  public static final PrecursorModel UNMEASURED = new PrecursorModel(0, room -> room > 0 ? 1 : 0);
}
