package org.swathe.spectra.bruker;

import java.util.Arrays;

/**
 * A row of the table MzCalibration. With s² = m/z + C4, the flight time is
 *
 * <pre>t = C0 + sqrt(1e12 / (C1 f)) s + (C2 / f) s² + C3 s³</pre>
 *
 * where f = 1 + (dC1 (T1 - frame's T1) + dC2 (T2 - frame's T2)) / 1e6 corrects for temperature.
 * Model 2 has no C3 and C4 there, and subtracts a polynomial from the m/z: C7 coefficients from C8
 * on, which hold between m/z C5 and C6 and fade outside.
 *
 * @param c the columns C0, C1 and so on; NaN where there is none
 */
record MzCalibration(
    int model,
    double timebase,
    double delay,
    double t1,
    double t2,
    double dc1,
    double dc2,
    double[] c) {
  static final int COEFFICIENTS = 15;

  private static final int FIRST_CORRECTION = 8;
  private static final int NEWTON_STEPS = 4;

  /** Model 2 repeats C0 and C2 in C3 and C4; what it means if they differ is not known. */
  boolean isKnown() {
    return model == 1
        || (model == 2
            && c[3] == c[0]
            && c[4] == c[2]
            && c[7] >= 0
            && c[7] <= COEFFICIENTS - FIRST_CORRECTION);
  }

  /** The calibration at a frame's temperatures. */
  FlightCurve at(double frameT1, double frameT2) {
    double drift = (dc1 == 0 ? 0 : dc1 * (t1 - frameT1)) + (dc2 == 0 ? 0 : dc2 * (t2 - frameT2));
    return new FlightCurve(this, 1 + drift / 1e6);
  }

  /** The m/z of each TOF index. */
  static final class FlightCurve {
    private final double timebase;
    private final double start;
    private final double linear;
    private final double square;
    private final double cubic;
    private final double offsetMz;
    private final double[] correction;
    private final double correctedFrom;
    private final double correctedTo;

    private FlightCurve(MzCalibration row, double factor) {
      double[] c = row.c;
      boolean first = row.model == 1;
      timebase = row.timebase;
      start = row.delay - c[0];
      linear = Math.sqrt(1e12 / (c[1] * factor));
      square = c[2] / factor;
      cubic = first ? c[3] : 0;
      offsetMz = first ? c[4] : 0;
      correction =
          Arrays.copyOfRange(c, FIRST_CORRECTION, FIRST_CORRECTION + (first ? 0 : (int) c[7]));
      correctedFrom = c[5];
      correctedTo = c[6];
    }

    double mz(int tof) {
      double time = tof * timebase + start;
      // This form of the quadratic's root stays exact as its square term goes to 0.
      double s = 2 * time / (linear + Math.sqrt(linear * linear + 4 * square * time));
      for (int step = 0; cubic != 0 && step < NEWTON_STEPS; step++) {
        s -=
            (((cubic * s + square) * s + linear) * s - time)
                / ((3 * cubic * s + 2 * square) * s + linear);
      }
      double mz = s * s - offsetMz;
      return correction.length == 0 ? mz : mz - correction(mz);
    }

    private double correction(double mz) {
      double inside = Math.max(correctedFrom, Math.min(correctedTo, mz));
      double sum = 0;
      for (int power = correction.length - 1; power >= 0; power--) {
        sum = sum * inside + correction[power];
      }
      return inside == mz ? sum : sum * Math.exp(-(mz - inside) * (mz - inside));
    }
  }
}
