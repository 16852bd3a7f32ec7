package org.swathe.engine.model;

import org.swathe.chem.Tolerance;
import org.swathe.rtnorm.Curve;
import org.swathe.rtnorm.ErrorDensity;

/**
 * The m/z error of one scan level: a drift by time and by m/z, and a scatter that shrinks with the
 * signal as counting statistics would have it.
 */
public final class MassModel {
  /** Errors, in deviations, until there are ions enough to show their tails. */
  public static final ErrorDensity UNMEASURED = new ErrorDensity(1, 5, 0);

  private static final int TABLE_SIZE = 256;
  private static final float TABLE_STEP_MZ = 16;

  private final Tolerance tolerance;
  private final Curve ppmBySeconds;
  private final float[] ppmByMz = new float[TABLE_SIZE];
  private final Scatter scatter;
  private final ErrorDensity errors;

  /**
   * The variance of an ion's mean error, in the square of the tolerance's unit, is {@code steady +
   * counting / signal}; the signal is its summed intensity over the detection floor.
   */
  public record Scatter(double steady, double counting) {
    public double deviation(double signal) {
      return Math.sqrt(steady + counting / signal);
    }
  }

  public MassModel(
      Tolerance tolerance,
      Curve ppmBySeconds,
      Curve ppmByMz,
      Scatter scatter,
      ErrorDensity errors) {
    this.errors = errors;
    this.tolerance = tolerance;
    this.ppmBySeconds = ppmBySeconds;
    this.scatter = scatter;
    for (int i = 0; i < TABLE_SIZE; i++) {
      this.ppmByMz[i] = (float) ppmByMz.at((i + 0.5) * TABLE_STEP_MZ);
    }
  }

  /** No drift is known, so errors anywhere in the tolerance are nearly as likely. */
  public static MassModel uncalibrated(Tolerance tolerance) {
    double deviation = tolerance.value() * 0.6;
    return new MassModel(
        tolerance, t -> 0, mz -> 0, new Scatter(deviation * deviation, 0), UNMEASURED);
  }

  public Tolerance tolerance() {
    return tolerance;
  }

  /** The part of the drift that depends on time, in ppm. */
  public float driftAt(double seconds) {
    return (float) ppmBySeconds.at(seconds);
  }

  /** Where an ion should be measured, given {@link #driftAt} for its time. */
  public float expected(double mz, float driftPpm) {
    return (float) (mz + mz * 1e-6 * (driftPpm + ppmAt(mz)));
  }

  /** The whole systematic error of an ion at this m/z and RT. */
  public double offsetPpm(double mz, double seconds) {
    return driftAt(seconds) + ppmAt(mz);
  }

  private float ppmAt(double mz) {
    return ppmByMz[Math.max(0, Math.min(TABLE_SIZE - 1, (int) (mz / TABLE_STEP_MZ)))];
  }

  public float halfWidth(double mz) {
    return (float) tolerance.halfWidth(mz);
  }

  /**
   * How much likelier an offset, from -1 to 1 over the tolerance, is for a real ion than by chance.
   */
  public float odds(float offset, float signal) {
    float deviation = relativeDeviation(signal);
    return 2 * errors.at(offset / deviation) / deviation;
  }

  /** The standard deviation of an ion's mean error, as a share of the tolerance. */
  public float relativeDeviation(float signal) {
    return (float) (scatter.deviation(signal) / tolerance.value());
  }
}
