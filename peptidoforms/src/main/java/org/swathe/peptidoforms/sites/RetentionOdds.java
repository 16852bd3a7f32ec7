package org.swathe.peptidoforms.sites;

import java.util.Arrays;
import org.swathe.rtnorm.ErrorDensity;
import org.swathe.rtnorm.Quantiles;
import org.swathe.traml.Assay;

/**
 * How well a peak's RT suits each placement's in the library. Both are on the library's scale.
 *
 * @param spread the 75th percentile of the residuals' size; NaN if it is not known
 */
record RetentionOdds(double offset, double spread) {
  private static final int MIN_RESIDUALS = 30;

  /** Long tails; three quarters of it lie within 1. */
  private static final ErrorDensity RESIDUALS = new ErrorDensity(0.7, 3, 0);

  /** Some library RTs are far off, so no distance rules a placement out. */
  private static final double FAR_OFF = 0.01;

  /** An isomer that is not listed may elute this many times as far from those that are. */
  private static final double UNLISTED_SPREAD = 3;

  /** From the residuals of peaks whose ions leave no doubt. */
  static RetentionOdds fit(double[] residuals) {
    if (residuals.length < MIN_RESIDUALS) {
      return new RetentionOdds(0, Double.NaN);
    }
    double offset = Quantiles.median(residuals);
    return new RetentionOdds(
        offset,
        Quantiles.ofAbsolute(Arrays.stream(residuals).map(r -> r - offset).toArray(), 0.75));
  }

  /** By placement; about 0 for a listed one at its own RT. */
  double[] of(IsomerGroup group, double irt) {
    double[] odds = new double[group.placements.size()];
    double mean = group.library.stream().mapToDouble(Assay::irt).average().orElse(Double.NaN);
    for (int placement = 0;
        placement < odds.length && spread > 0 && Double.isFinite(irt - mean);
        placement++) {
      Assay assay = group.listed(placement);
      double spreads = assay == null ? UNLISTED_SPREAD : 1;
      double residual = (irt - offset - (assay == null ? mean : assay.irt())) / spread / spreads;
      odds[placement] =
          Math.log((RESIDUALS.at((float) residual) / RESIDUALS.at(0) + FAR_OFF) / spreads);
    }
    return odds;
  }
}
