package org.swathe.engine.diana;

import org.apache.commons.math3.special.Gamma;

/**
 * Combines the dependent p-values of all pairs of transitions (Kost and McDermott 2002): Fisher's
 * statistic is matched to a scaled chi-square by its mean and variance.
 */
final class KostMcDermott {
  /** Two log ratios with a transition in common share half their variance; others share none. */
  private static final double CORRELATION = 0.5;

  private static final double COVARIANCE =
      CORRELATION * (3.263 + CORRELATION * (0.710 + CORRELATION * 0.027));

  /** The scores are kept as floats. */
  private static final double PRECISION = 1e-7;

  private static final KostMcDermott[] BY_TRANSITIONS =
      new KostMcDermott[PeakValidation.MAX_TRANSITIONS + 1];

  static {
    for (int transitions = 0; transitions < BY_TRANSITIONS.length; transitions++) {
      BY_TRANSITIONS[transitions] = new KostMcDermott(Math.max(2, transitions));
    }
  }

  private final double shape;
  private final double scale;
  private final double lnGammaOfShape;

  private KostMcDermott(int transitions) {
    double pairs = transitions * (transitions - 1) / 2.0;
    // Each pair has a transition in common with 2 (transitions - 2) others.
    double variance = pairs * (4 + 2 * (transitions - 2) * COVARIANCE);
    scale = variance / (4 * pairs);
    shape = pairs / scale;
    lnGammaOfShape = Gamma.logGamma(shape);
  }

  /** The logarithm of the combined p-value, from the sum of the pairs' logarithms. */
  static double lnCombined(double sumOfLnP, int transitions) {
    KostMcDermott fit = BY_TRANSITIONS[transitions];
    return sumOfLnP >= 0 ? 0 : fit.lnUpperGamma(-sumOfLnP / fit.scale);
  }

  /** ln Q(shape, x). Commons Math's version underflows where good peaks lie, and allocates. */
  private double lnUpperGamma(double x) {
    double lnFactor = shape * Math.log(x) - x - lnGammaOfShape;
    if (x < shape + 1) {
      double term = 1 / shape;
      double series = term;
      for (int n = 1; term > series * PRECISION; n++) {
        term *= x / (shape + n);
        series += term;
      }
      return Math.log1p(-series * Math.exp(lnFactor));
    }
    // Legendre's continued fraction, summed as the differences of its convergents.
    double denominator = x + 1 - shape;
    double ratio = 1 / denominator;
    double difference = ratio;
    double fraction = ratio;
    for (int n = 1; Math.abs(difference) > fraction * PRECISION; n++) {
      denominator += 2;
      ratio = 1 / (denominator + n * (shape - n) * ratio);
      difference *= denominator * ratio - 1;
      fraction += difference;
    }
    return lnFactor + Math.log(fraction);
  }
}
