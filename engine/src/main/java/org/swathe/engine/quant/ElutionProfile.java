package org.swathe.engine.quant;

import org.swathe.engine.model.PeakShape;

/**
 * The shape, of height 1, that all fragments of a peak share. It follows the data where they are
 * strong, and the run's own peak shape where they are weak.
 */
final class ElutionProfile {
  private static final float SIGMAS_PER_WIDTH = 2.355f;

  /** In widths at half height; further out there is more interference than signal. */
  private static final float REACH = 1.25f;

  /** The picked apex is right to about half a sigma: a precision of 1 / 0.5². */
  private static final double CENTRE_PRECISION = 4;

  /** A real peak departs from any bell by about this share of the bell, and this of its height. */
  private static final float RELATIVE_MISFIT = 0.2f;

  private static final float ABSOLUTE_MISFIT = 0.02f;

  /** Keeps the profile positive where a measured shape has fallen to nothing. */
  private static final float LEAST_HEIGHT = 1e-3f;

  /** The linearised fit holds for steps up to this size, in sigmas and in ln width. */
  private static final double MAX_STEP = 0.4;

  private final PeakShape run;
  private float[] bell = new float[0];
  private float[] shape = new float[0];
  private int length;
  private int from;
  private int to;
  private int pickedApex;
  private float usualSigma;
  private float centre;
  private float sigma;

  ElutionProfile(PeakShape run) {
    this.run = run;
  }

  /** Starts as the usual peak, at the picked apex. */
  void begin(int points, int apex, float widthScans) {
    if (bell.length < points) {
      bell = new float[points];
      shape = new float[points];
    }
    length = points;
    pickedApex = apex;
    centre = apex;
    // A peak narrower than a scan still has the area of one.
    usualSigma = Math.max(1, widthScans) / SIGMAS_PER_WIDTH;
    sigma = usualSigma;
    drawBell();
  }

  /**
   * Moves the bell towards the fragments' consensus by one Gauss-Newton step, and blends the two.
   *
   * @param consensus the height at each point from {@link #from} to {@link #to}
   * @param precision the inverse variance of each
   * @return by how much the logarithm of the width changed
   */
  double refit(float[] consensus, float[] precision) {
    // The normal equations for height (h), centre (c) and ln width (w), with residuals r.
    double hh = 1e-6;
    double hc = 0;
    double hw = 0;
    double hr = 0;
    double cc = CENTRE_PRECISION;
    double cw = 0;
    double cr = CENTRE_PRECISION * (pickedApex - centre) / sigma;
    double ww = 1 / (run.widthScatter() * run.widthScatter());
    double wr = ww * Math.log(usualSigma / sigma);
    for (int t = from; t < to; t++) {
      double weight = precision[t] / (1 + precision[t] * misfitVariance(t));
      double z = (t - centre) / sigma;
      double byCentre = -run.slope((float) z / SIGMAS_PER_WIDTH) / SIGMAS_PER_WIDTH;
      double byWidth = byCentre * z;
      double residual = consensus[t] - bell[t];
      hh += weight * bell[t] * bell[t];
      hc += weight * bell[t] * byCentre;
      hw += weight * bell[t] * byWidth;
      hr += weight * bell[t] * residual;
      cc += weight * byCentre * byCentre;
      cw += weight * byCentre * byWidth;
      cr += weight * byCentre * residual;
      ww += weight * byWidth * byWidth;
      wr += weight * byWidth * residual;
    }
    cc -= hc * hc / hh;
    cw -= hc * hw / hh;
    cr -= hc * hr / hh;
    ww -= hw * hw / hh;
    wr -= hw * hr / hh;
    double shift = limited((cr * ww - wr * cw) / (cc * ww - cw * cw));
    double widening = limited((wr * cc - cr * cw) / (cc * ww - cw * cw));
    float height = (float) Math.exp(limited((hr - hc * shift - hw * widening) / hh));
    centre = Math.max(0, Math.min(length - 1, centre + (float) shift * sigma));
    sigma *= (float) Math.exp(widening);
    int measuredFrom = from;
    int measuredTo = to;
    drawBell();
    for (int t = Math.max(from, measuredFrom); t < Math.min(to, measuredTo); t++) {
      float trust = precision[t] * misfitVariance(t);
      shape[t] = (bell[t] + trust * consensus[t] / height) / (1 + trust);
    }
    return widening;
  }

  /** The peak's first point. */
  int from() {
    return from;
  }

  /** The point after its last. */
  int to() {
    return to;
  }

  float at(int point) {
    return shape[point];
  }

  private static double limited(double step) {
    return Math.max(-MAX_STEP, Math.min(MAX_STEP, step));
  }

  private float misfitVariance(int t) {
    float sd = RELATIVE_MISFIT * bell[t] + ABSOLUTE_MISFIT;
    return sd * sd;
  }

  private void drawBell() {
    float reach = REACH * SIGMAS_PER_WIDTH * sigma;
    from = Math.max(0, Math.min(pickedApex, Math.round(centre - reach)));
    to = Math.min(length, Math.max(pickedApex, Math.round(centre + reach)) + 1);
    for (int t = from; t < to; t++) {
      float z = (t - centre) / sigma;
      bell[t] = Math.max(LEAST_HEIGHT, run.height(z / SIGMAS_PER_WIDTH));
      shape[t] = bell[t];
    }
  }
}
