package org.swathe.umpire.signal;

import java.util.Arrays;
import org.swathe.chem.Tolerance;
import org.swathe.spectra.ScanSeries;

/**
 * The single-maximum peaks of a series of scans, numbered by the scan of their apex and then by
 * m/z. Their curves are smoothed by a quadratic B-spline with the measured points as control
 * points.
 */
public final class ElutionPeaks {
  static final int NONE = -1;

  /** The noise level is this quantile of the intensities: nearly the least that is recorded. */
  private static final double NOISE_QUANTILE = 0.02;

  final TimeAxis axis;
  final Tolerance tolerance;
  final double widthScans;
  final float noise;
  final float[] mz;
  final float[] height;

  /** As a fractional scan number. */
  final float[] apex;

  final int[] firstScan;
  final int[] length;
  private final int[] offset;
  private final float[] points;
  private final int[] firstOfScan;

  /** Follows, splits and filters the mass traces of a series. */
  public static ElutionPeaks detect(
      ScanSeries series, SignalSettings.MsLevel level, Tolerance tolerance, double widthSeconds) {
    TimeAxis axis = new TimeAxis(series.seconds());
    double widthScans = widthSeconds / axis.cycleSeconds();
    float noise = noiseLevel(series);
    double minHeight = Math.max(level.minIntensity(), level.signalToNoise() * noise);
    Builder found = new Builder(Math.toIntExact(series.peakCount()), minHeight);
    WaveletSplitter splitter = new WaveletSplitter(widthScans, series.size(), found);
    MassTraces.follow(series, tolerance, level.missedScans(), splitter);
    return new ElutionPeaks(found, axis, tolerance, widthScans, noise);
  }

  private static float noiseLevel(ScanSeries series) {
    int stride = (int) (series.peakCount() / 4096) + 1;
    float[] sample = new float[4096 + series.size()];
    int size = 0;
    for (float[] scan : series.intensity()) {
      for (int peak = 0; peak < scan.length; peak += stride) {
        sample[size++] = scan[peak];
      }
    }
    Arrays.sort(sample, 0, size);
    return sample[(int) (NOISE_QUANTILE * size)];
  }

  private ElutionPeaks(
      Builder found, TimeAxis axis, Tolerance tolerance, double widthScans, float noise) {
    this.axis = axis;
    this.tolerance = tolerance;
    this.widthScans = widthScans;
    this.noise = noise;
    int size = found.size;
    firstOfScan = new int[axis.scans() + 1];
    for (int p = 0; p < size; p++) {
      firstOfScan[axis.scan(found.apex[p]) + 1]++;
    }
    for (int scan = 0; scan < axis.scans(); scan++) {
      firstOfScan[scan + 1] += firstOfScan[scan];
    }
    long[] order = new long[size];
    int[] filled = firstOfScan.clone();
    for (int p = 0; p < size; p++) {
      order[filled[axis.scan(found.apex[p])]++] = SortKeys.of(found.mz[p], p);
    }
    for (int scan = 0; scan < axis.scans(); scan++) {
      Arrays.sort(order, firstOfScan[scan], firstOfScan[scan + 1]);
    }
    mz = SortKeys.arrange(found.mz, order);
    height = SortKeys.arrange(found.height, order);
    apex = SortKeys.arrange(found.apex, order);
    firstScan = SortKeys.arrange(found.firstScan, order);
    length = SortKeys.arrange(found.length, order);
    offset = SortKeys.arrange(found.offset, order);
    points = found.points;
  }

  public int size() {
    return mz.length;
  }

  public float mz(int peak) {
    return mz[peak];
  }

  public int firstScan(int peak) {
    return firstScan[peak];
  }

  public int lastScan(int peak) {
    return firstScan[peak] + length[peak] - 1;
  }

  /** The first peak whose apex is at this scan or later. */
  public int firstOfScan(int scan) {
    return firstOfScan[scan];
  }

  public double apexSeconds(int peak) {
    return axis.seconds(apex[peak]);
  }

  /** In intensity times seconds. */
  float area(int peak) {
    float sum = 0;
    for (int i = 0; i < length[peak]; i++) {
      sum += points[offset[peak] + i];
    }
    return (float) (sum * axis.cycleSeconds());
  }

  /** The measured intensity; zero outside the peak. */
  public float point(int peak, int scan) {
    int i = scan - firstScan[peak];
    return i >= 0 && i < length[peak] ? points[offset[peak] + i] : 0;
  }

  /** The smoothed intensity at a fractional scan number. */
  float smoothed(int peak, double position) {
    int scan = (int) Math.round(position);
    float t = (float) (position - scan);
    return point(peak, scan - 1) * (0.5f - t) * (0.5f - t) / 2
        + point(peak, scan) * (0.75f - t * t)
        + point(peak, scan + 1) * (0.5f + t) * (0.5f + t) / 2;
  }

  /** The smoothed intensities at the scans {@code from} to {@code to}, into those places. */
  void smooth(int peak, int from, int to, float[] curve) {
    float before = point(peak, from - 1);
    float here = point(peak, from);
    for (int scan = from; scan <= to; scan++) {
      float after = point(peak, scan + 1);
      curve[scan] = (before + 6 * here + after) / 8;
      before = here;
      here = after;
    }
  }

  /** Of the peaks at {@code targetMz}, the one with its apex nearest that of {@code peak}. */
  int coeluting(int peak, double targetMz) {
    // The apex of a peak of one point is uncertain by most of a scan.
    double reach = Math.max(1, widthScans / 2);
    double halfWidth = tolerance.halfWidth(targetMz);
    int best = NONE;
    double bestDistance = reach;
    for (int scan = axis.scan(apex[peak] - reach); scan <= axis.scan(apex[peak] + reach); scan++) {
      int end = firstOfScan[scan + 1];
      int at = Arrays.binarySearch(mz, firstOfScan[scan], end, (float) (targetMz - halfWidth));
      for (at = at < 0 ? -at - 1 : at; at < end && mz[at] <= targetMz + halfWidth; at++) {
        double distance = Math.abs(apex[at] - apex[peak]);
        if (distance <= bestDistance && at != peak) {
          best = at;
          bestDistance = distance;
        }
      }
    }
    return best;
  }

  /** Collects peaks in the order in which their traces end. */
  static final class Builder {
    /** The apex is the centre of what stands above this share of the height, clear of the tail. */
    private static final float APEX_SHARE = 0.35f;

    private final double minHeight;
    private final float[] mz;
    private final float[] height;
    private final float[] apex;
    private final int[] firstScan;
    private final int[] length;
    private final int[] offset;
    private float[] points;
    private int pointCount;
    private int size;

    private Builder(int capacity, double minHeight) {
      this.minHeight = minHeight;
      mz = new float[capacity];
      height = new float[capacity];
      apex = new float[capacity];
      firstScan = new int[capacity];
      length = new int[capacity];
      offset = new int[capacity];
      points = new float[capacity + capacity / 4];
    }

    /** Adds the points of a trace from {@code from} up to {@code to}, if they are tall enough. */
    void add(MassTrace trace, int from, int to) {
      float[] y = trace.intensity;
      float top = 0;
      for (int i = from; i < to; i++) {
        top = trace.mz[i] > 0 ? Math.max(top, y[i]) : top;
      }
      if (top == 0 || top < minHeight) {
        return;
      }
      double mzSum = 0;
      double mzWeight = 0;
      double apexSum = 0;
      double apexWeight = 0;
      for (int i = from; i < to; i++) {
        mzSum += (double) y[i] * trace.mz[i];
        mzWeight += trace.mz[i] > 0 ? y[i] : 0;
        double above = Math.max(0, y[i] - APEX_SHARE * top);
        apexSum += above * i;
        apexWeight += above;
      }
      if (pointCount + to - from > points.length) {
        points = Arrays.copyOf(points, (pointCount + to - from) * 3 / 2);
      }
      System.arraycopy(y, from, points, pointCount, to - from);
      mz[size] = (float) (mzSum / mzWeight);
      height[size] = top;
      apex[size] = (float) (trace.firstScan + apexSum / apexWeight);
      firstScan[size] = trace.firstScan + from;
      length[size] = to - from;
      offset[size++] = pointCount;
      pointCount += to - from;
    }
  }
}
