package org.swathe.engine.model;

import org.swathe.rtnorm.Curve;

/** How peptides elute in a run: one profile, stretched to the width that peaks have at each RT. */
public final class PeakShape {
  /** The profile is zero beyond this many widths from its apex. */
  public static final int REACH_WIDTHS = 3;

  private static final int STEPS_PER_WIDTH = 256;
  private static final int MIDDLE = REACH_WIDTHS * STEPS_PER_WIDTH;

  private final float[] heights = new float[2 * MIDDLE + 1];
  private final Curve widthBySeconds;
  private final double medianWidthSeconds;
  private final double widthScatter;

  /**
   * All widths are at half height.
   *
   * @param profile the height, 1 at the apex, by the distance from the apex in widths
   * @param widthScatter the SD of the logarithm of the widths at one RT
   */
  public PeakShape(
      Curve profile, Curve widthBySeconds, double medianWidthSeconds, double widthScatter) {
    this.widthScatter = widthScatter;
    for (int i = 1; i < heights.length - 1; i++) {
      heights[i] = (float) profile.at((double) (i - MIDDLE) / STEPS_PER_WIDTH);
    }
    this.widthBySeconds = widthBySeconds;
    this.medianWidthSeconds = medianWidthSeconds;
  }

  /** What is assumed until a run's peaks have been measured. */
  public static PeakShape gaussian(double widthSeconds) {
    return new PeakShape(x -> Math.pow(0.5, 4 * x * x), seconds -> widthSeconds, widthSeconds, 0.3);
  }

  /** The height at so many widths after the apex. */
  public float height(float widths) {
    int step = (int) (widths * STEPS_PER_WIDTH + (MIDDLE + 0.5f));
    return heights[Math.max(0, Math.min(2 * MIDDLE, step))];
  }

  /** The change of the height for each width. */
  public float slope(float widths) {
    return (height(widths + 0.05f) - height(widths - 0.05f)) * 10;
  }

  public double widthScatter() {
    return widthScatter;
  }

  public float widthAt(double seconds) {
    return (float) widthBySeconds.at(seconds);
  }

  public double medianWidthSeconds() {
    return medianWidthSeconds;
  }
}
