package org.swathe.engine.extract;

/**
 * One m/z through a stretch of scans, reused from one extraction to the next. Most points of most
 * traces are empty, so it also lists the points that are not.
 */
public final class Trace {
  private final float[] intensity;
  private final float[] weightedOffset;
  private final float[] weightedMobility;
  private final int[] seen;
  private int seenCount;

  public Trace(int capacity) {
    intensity = new float[capacity];
    weightedOffset = new float[capacity];
    weightedMobility = new float[capacity];
    seen = new int[capacity];
  }

  /** By point, zero where nothing was seen. Callers must not change it. */
  public float[] intensity() {
    return intensity;
  }

  public int seenCount() {
    return seenCount;
  }

  /** The {@code i}-th point that holds a peak, in no particular order. */
  public int seen(int i) {
    return seen[i];
  }

  /** The m/z error of a point that holds a peak, from -1 to 1 over the window. */
  public float offset(int point) {
    return weightedOffset[point] / intensity[point];
  }

  /** The point's intensity times its {@link #offset}. */
  public float weightedOffset(int point) {
    return weightedOffset[point];
  }

  /** The point's intensity times its 1/K0; zero without ion mobility. */
  public float weightedMobility(int point) {
    return weightedMobility[point];
  }

  void clear() {
    for (int i = 0; i < seenCount; i++) {
      intensity[seen[i]] = 0;
    }
    seenCount = 0;
  }

  void add(int point, float height, float offset, float mobility) {
    if (intensity[point] == 0) {
      seen[seenCount++] = point;
      weightedOffset[point] = 0;
      weightedMobility[point] = 0;
    }
    intensity[point] += height;
    weightedOffset[point] += height * offset;
    weightedMobility[point] += height * mobility;
  }
}
