package org.swathe.umpire.signal;

import java.util.function.Consumer;

/**
 * Cuts mass traces into peaks with one maximum each. The maxima are those of the Mexican-hat
 * transform, which is blind to a steady background; the cuts are the lowest points between them.
 */
final class WaveletSplitter implements Consumer<MassTrace> {
  static final double WIDTH_PER_SIGMA = 2.3548;

  /** A trace with no maximum at the run's peak width is tried again at this multiple. */
  private static final double BROAD = 3;

  /** The least response, as a share of that of a lone peak as tall. Ripples on a plateau fail. */
  private static final double MIN_PROMINENCE = 0.25;

  /** So few points cannot show two maxima. */
  private static final int UNSPLIT_POINTS = 4;

  private final float[][] wavelets;
  private final float[] response;
  private final int[] maxima;
  private final ElutionPeaks.Builder peaks;

  WaveletSplitter(double widthScans, int scans, ElutionPeaks.Builder peaks) {
    // Below one scan, the sampled wavelet no longer sums to zero.
    double sigma = Math.max(1, widthScans / WIDTH_PER_SIGMA);
    wavelets = new float[][] {mexicanHat(sigma), mexicanHat(BROAD * sigma)};
    response = new float[scans];
    maxima = new int[scans];
    this.peaks = peaks;
  }

  /** One half of the wavelet, scaled so that a Gaussian of its own width gives its height. */
  private static float[] mexicanHat(double sigma) {
    float[] half = new float[(int) Math.ceil(4 * sigma) + 1];
    double gain = sigma * Math.sqrt(Math.PI) / 2;
    for (int i = 0; i < half.length; i++) {
      double square = i * (double) i / (sigma * sigma);
      half[i] = (float) ((1 - square) * Math.exp(-square / 2) / gain);
    }
    return half;
  }

  @Override
  public void accept(MassTrace trace) {
    if (trace.length <= UNSPLIT_POINTS) {
      peaks.add(trace, 0, trace.length);
      return;
    }
    int count = 0;
    for (int scale = 0; scale < wavelets.length && count == 0; scale++) {
      count = findMaxima(trace, wavelets[scale]);
    }
    int reach = wavelets[wavelets.length - 1].length;
    int from = 0;
    for (int m = 0; m < count; m++) {
      int cut = m + 1 < count ? lowest(trace, maxima[m], maxima[m + 1]) : trace.length - 1;
      peaks.add(trace, Math.max(from, maxima[m] - reach), Math.min(cut, maxima[m] + reach) + 1);
      from = cut;
    }
  }

  private int findMaxima(MassTrace trace, float[] wavelet) {
    float[] y = trace.intensity;
    int length = trace.length;
    for (int i = 0; i < length; i++) {
      float sum = 0;
      int end = Math.min(length, i + wavelet.length);
      for (int j = Math.max(0, i - wavelet.length + 1); j < end; j++) {
        sum += y[j] * wavelet[Math.abs(j - i)];
      }
      response[i] = sum;
    }
    int count = 0;
    for (int i = 0; i < length; i++) {
      if (response[i] > MIN_PROMINENCE * y[i]
          && (i == 0 || response[i] > response[i - 1])
          && (i == length - 1 || response[i] >= response[i + 1])) {
        maxima[count++] = i;
      }
    }
    return count;
  }

  private static int lowest(MassTrace trace, int left, int right) {
    int lowest = left + 1;
    for (int i = left + 2; i < right; i++) {
      lowest = trace.intensity[i] < trace.intensity[lowest] ? i : lowest;
    }
    return lowest;
  }
}
