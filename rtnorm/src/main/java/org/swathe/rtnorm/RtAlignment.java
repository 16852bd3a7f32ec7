package org.swathe.rtnorm;

import java.util.Arrays;

/**
 * The map between two retention time (RT) scales, fitted to peptides that have an RT on both.
 * Peptides keep their order from one scale to the other, so both curves are monotone, however
 * little of the gradient the anchors span. They fall only if one scale clearly runs backwards.
 *
 * @param backward a fit of its own, since regressions do not invert
 */
public record RtAlignment(Curve forward, Curve backward) {
  /** As in DIANA: fewer anchors than this cannot outvote a wrong one. */
  public static final int MIN_ANCHORS = 5;

  /**
   * A falling line must explain this share of the scatter; on a short slice one may fall by chance.
   */
  private static final double CLEARLY_FALLING = 0.8;

  /** Follows a bent gradient where there are anchors enough; see {@link SegmentedFit}. */
  public static RtAlignment segmented(double[] x, double[] y) {
    return new RtAlignment(curve(x, y), curve(y, x));
  }

  /** Theil-Sen lines, which bear many wrong anchors. */
  public static RtAlignment linear(double[] x, double[] y) {
    return new RtAlignment(line(x, y), line(y, x));
  }

  /** DIANA's least-squares line through RT standards, and its inverse. */
  public static RtAlignment ofStandards(double[] x, double[] y) {
    LinearFit line = LinearFit.withoutOutliers(x, y);
    return line.slope() > 0
        ? new RtAlignment(line, at -> (at - line.intercept()) / line.slope())
        : linear(x, y);
  }

  private static Curve curve(double[] x, double[] y) {
    LinearFit line = line(x, y);
    if (line.slope() < 0) {
      Curve mirrored = curve(x, Arrays.stream(y).map(value -> -value).toArray());
      return at -> -mirrored.at(at);
    }
    return SegmentedFit.of(x, y) instanceof Polyline knots ? knots.rising() : line;
  }

  private static LinearFit line(double[] x, double[] y) {
    LinearFit line = LinearFit.theilSen(x, y);
    boolean credible =
        line.slope() > 0 || line.slope() * LinearFit.theilSen(y, x).slope() > CLEARLY_FALLING;
    return credible ? line : new LinearFit(0, Quantiles.median(y));
  }
}
