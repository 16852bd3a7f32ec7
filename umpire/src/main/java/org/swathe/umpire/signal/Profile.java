package org.swathe.umpire.signal;

/** An ion's curve at the scans of a series, centred and scaled for Pearson correlation. */
final class Profile {
  /** In peak widths to each side of the apex: out to the baseline, but not to the next peak. */
  private static final double REACH = 1.25;

  private static final int MIN_REACH_SCANS = 2;

  /** The apex as a fractional scan number of the window. */
  final double apex;

  private final int firstScan;
  private final int lastScan;
  private final float[] shape;

  Profile(IonElution elution, ElutionPeaks series) {
    TimeAxis axis = series.axis;
    apex = axis.position(elution.apexSeconds());
    double reach = Math.max(MIN_REACH_SCANS, REACH * series.widthScans);
    firstScan = axis.scan(apex - reach);
    lastScan = axis.scan(apex + reach);
    shape = new float[lastScan - firstScan + 1];
    double sum = 0;
    for (int i = 0; i < shape.length; i++) {
      shape[i] = (float) elution.at(axis.seconds(firstScan + i));
      sum += shape[i];
    }
    double squares = 0;
    for (int i = 0; i < shape.length; i++) {
      shape[i] -= (float) (sum / shape.length);
      squares += (double) shape[i] * shape[i];
    }
    for (int i = 0; i < shape.length && squares > 0; i++) {
      shape[i] /= (float) Math.sqrt(squares);
    }
  }

  /** With a peak of the series that this profile was made for; {@code curve} is scratch space. */
  float correlation(ElutionPeaks peaks, int peak, float[] curve) {
    peaks.smooth(peak, firstScan, lastScan, curve);
    return correlation(curve, firstScan, lastScan);
  }

  /** With a curve that is indexed by scan, and zero outside {@code from} to {@code to}. */
  float correlation(float[] curve, int from, int to) {
    float sum = 0;
    float squares = 0;
    float products = 0;
    int end = Math.min(to, lastScan);
    for (int scan = Math.max(from, firstScan); scan <= end; scan++) {
      float y = curve[scan];
      sum += y;
      squares += y * y;
      products += y * shape[scan - firstScan];
    }
    float spread = squares - sum * sum / shape.length;
    return spread > 0 ? Math.min(1, products / (float) Math.sqrt(spread)) : 0;
  }
}
