package org.swathe.engine.quant;

import java.util.Arrays;
import org.swathe.engine.model.PeakShape;
import org.swathe.engine.result.Quantities;

/**
 * Finds a peak's borders and its areas. Each thread needs its own.
 *
 * <p>A corrected area is the area under a fitted model. It leaves out interference, and it includes
 * the part of the peak below the detection floor, so it can be larger than the raw area.
 */
public final class PeakQuantifier {
  private final PeakModel model;
  private float[] seconds = new float[0];
  private float[][] fragments = new float[0][];
  private int count;
  private int length;
  private float floor;

  /** For peaks of this shape; their width is given with each. */
  public PeakQuantifier(PeakShape shape) {
    model = new PeakModel(shape);
  }

  /**
   * Fits the peak near {@code apex}. The arrays must not change while its results are asked for.
   *
   * @param fragments traces on the axis {@code seconds}, about three peak widths to each side
   * @param length how many points each has
   * @param widthScans the run's usual width at half height
   * @param detectionFloor about the smallest intensity reported; a zero means less than this
   */
  public void fit(
      float[] seconds,
      float[][] fragments,
      int fragmentCount,
      float[] libraryIntensity,
      int length,
      int apex,
      float widthScans,
      float detectionFloor) {
    this.seconds = seconds;
    this.fragments = fragments;
    this.length = length;
    count = fragmentCount;
    floor = detectionFloor;
    model.fit(fragments, count, libraryIntensity, length, apex, widthScans, floor);
  }

  /** The areas of the fitted peak, with that of isotope traces on the same time axis. */
  public Quantities quantities(float[][] isotopes, int isotopeCount) {
    float[] raw = new float[count];
    float[] corrected = new float[count];
    float[] quality = new float[count];
    float step = scanSeconds();
    for (int f = 0; f < count; f++) {
      raw[f] = step * sum(fragments[f]);
      float signal = 0;
      float misfit = 0;
      for (int t = start(); t <= stop(); t++) {
        signal += model.signal(f, t);
        misfit += Math.abs(model.measured(f, t) - model.signal(f, t));
      }
      corrected[f] = step * signal * floor;
      quality[f] =
          raw[f] > 0 ? Math.max(0, 1 - step * misfit * floor / (raw[f] + corrected[f])) : 0;
    }
    float isotopeArea = isotopeCount == 0 ? Float.NaN : 0;
    for (int i = 0; i < isotopeCount; i++) {
      isotopeArea += step * sum(isotopes[i]);
    }
    return new Quantities(raw, corrected, quality, isotopeArea);
  }

  /** The peak's first point. */
  public int start() {
    return model.profile().from();
  }

  /** The peak's last point. */
  public int stop() {
    return model.profile().to() - 1;
  }

  /** New copies of the fragment traces, with the model in place of the peak's interfered points. */
  public float[][] corrected() {
    float[][] corrected = new float[count][];
    for (int f = 0; f < count; f++) {
      corrected[f] = Arrays.copyOf(fragments[f], length);
      for (int t = start(); t <= stop(); t++) {
        if (PointNoise.isInterfered(model.measured(f, t), model.modelled(f, t))) {
          corrected[f][t] = model.modelled(f, t) * floor;
        }
      }
    }
    return corrected;
  }

  private float scanSeconds() {
    return stop() == start() ? 1 : (seconds[stop()] - seconds[start()]) / (stop() - start());
  }

  private float sum(float[] trace) {
    float sum = 0;
    for (int t = start(); t <= stop(); t++) {
      sum += trace[t];
    }
    return sum;
  }
}
