package org.swathe.engine.diana;

/** A peak's traces without interference (section 2.4), and their correlation (section 2.5). */
final class CorrectedTraces {
  /** A point is replaced only when the other transitions explain less than this share of it. */
  private static final float ESTIMATE_CUTOFF = 0.5f;

  private final float[][] corrected =
      new float[PeakValidation.MAX_TRANSITIONS][PointMask.MAX_POINTS];
  private final float[] summedUnitTraces = new float[PointMask.MAX_POINTS];
  private int transitions;

  /** Corrects the points {@code [from, to)}. One where no transition is valid stays as measured. */
  void correct(float[][] traces, float[] expected, PeakValidation validation, int from, int to) {
    transitions = validation.transitions();
    long anyValid = 0;
    for (int c = 0; c < transitions; c++) {
      System.arraycopy(traces[c], from, corrected[c], from, to - from);
      anyValid |= validation.valid(c);
    }
    for (long rest = anyValid & PointMask.range(from, to); rest != 0; rest &= rest - 1) {
      correctPoint(traces, expected, validation, Long.numberOfTrailingZeros(rest));
    }
  }

  /** Indexed like the traces that were given. */
  float[] trace(int transition) {
    return corrected[transition];
  }

  /**
   * The mean Pearson correlation of all pairs over {@code [from, to)}; a flat trace counts as zero.
   * With each trace centred and scaled to length 1, the pairs add up to (|sum|² - traces) / 2.
   */
  float correlation(int from, int to) {
    for (int t = from; t < to; t++) {
      summedUnitTraces[t] = 0;
    }
    int varying = 0;
    for (int c = 0; c < transitions; c++) {
      varying += addUnitTrace(corrected[c], from, to) ? 1 : 0;
    }
    if (varying < 2) {
      return 0;
    }
    float squaredLength = 0;
    for (int t = from; t < to; t++) {
      squaredLength += summedUnitTraces[t] * summedUnitTraces[t];
    }
    return (squaredLength - varying) / (transitions * (transitions - 1));
  }

  private void correctPoint(float[][] traces, float[] expected, PeakValidation validation, int t) {
    float amount = 0;
    int valid = 0;
    for (int c = 0; c < transitions; c++) {
      if ((validation.valid(c) >>> t & 1) != 0) {
        amount += traces[c][t] / expected[c];
        valid++;
      }
    }
    amount /= valid;
    for (int c = 0; c < transitions; c++) {
      float estimate = amount * expected[c];
      if ((validation.valid(c) >>> t & 1) == 0 && estimate < ESTIMATE_CUTOFF * traces[c][t]) {
        corrected[c][t] = estimate;
      }
    }
  }

  private boolean addUnitTrace(float[] trace, int from, int to) {
    double sum = 0;
    double squares = 0;
    for (int t = from; t < to; t++) {
      double value = trace[t];
      sum += value;
      squares += value * value;
    }
    double mean = sum / (to - from);
    double scatter = squares - sum * mean;
    // Anything less is the rounding error of a flat trace.
    if (!(scatter > 1e-10 * squares)) {
      return false;
    }
    float scale = (float) (1 / Math.sqrt(scatter));
    float centre = (float) mean;
    for (int t = from; t < to; t++) {
      summedUnitTraces[t] += (trace[t] - centre) * scale;
    }
    return true;
  }
}
