package org.swathe.umpire.signal;

import java.util.Arrays;
import java.util.function.Consumer;
import org.swathe.chem.Tolerance;
import org.swathe.spectra.ScanSeries;

/**
 * Links the peaks of consecutive scans into mass traces. The open traces are kept in order of m/z,
 * so each scan is one merge. A peak that links to nothing is a trace of one point: near the
 * detection limit, that is all a fragment leaves.
 */
final class MassTraces {
  private static final int NONE = -1;

  /** The share of its past that a trace's m/z keeps at each scan, so that it can follow drift. */
  private static final float MEMORY = 0.7f;

  private final ScanSeries series;
  private final Tolerance tolerance;
  private final int missedScans;
  private final Consumer<MassTrace> sink;
  private final MassTrace trace;

  /** For each scan and peak, the trace's previous point: its peak, and how many scans back. */
  private final int[][] previousPeak;

  private final byte[][] scansBack;
  private OpenTraces open;
  private OpenTraces next;
  private final int[] claimant;
  private final boolean[] linked;

  private MassTraces(
      ScanSeries series, Tolerance tolerance, int missedScans, Consumer<MassTrace> sink) {
    this.series = series;
    this.tolerance = tolerance;
    this.missedScans = missedScans;
    this.sink = sink;
    int widest = Arrays.stream(series.mz()).mapToInt(scan -> scan.length).max().orElse(0);
    int capacity = widest * (missedScans + 2);
    trace = new MassTrace(series.size());
    previousPeak = new int[series.size()][];
    scansBack = new byte[series.size()][];
    open = new OpenTraces(capacity);
    next = new OpenTraces(capacity);
    claimant = new int[capacity];
    linked = new boolean[widest];
  }

  /** Hands every trace to {@code sink} as it ends. */
  static void follow(
      ScanSeries series, Tolerance tolerance, int missedScans, Consumer<MassTrace> sink) {
    MassTraces traces = new MassTraces(series, tolerance, missedScans, sink);
    for (int scan = 0; scan < series.size(); scan++) {
      traces.claim(series.mz()[scan], series.intensity()[scan]);
      traces.advance(scan);
    }
    for (int t = 0; t < traces.open.size; t++) {
      traces.close(t);
    }
  }

  /** Each peak asks for its nearest trace, and the most intense of those that ask gets it. */
  private void claim(float[] mz, float[] intensity) {
    Arrays.fill(claimant, 0, open.size, NONE);
    Arrays.fill(linked, 0, mz.length, false);
    float[] openMz = open.mz;
    int t = 0;
    for (int peak = 0; peak < mz.length && open.size > 0; peak++) {
      while (t + 1 < open.size && openMz[t + 1] - mz[peak] <= mz[peak] - openMz[t]) {
        t++;
      }
      int rival = claimant[t];
      if (tolerance.matches(openMz[t], mz[peak])
          && (rival == NONE || intensity[peak] > intensity[rival])) {
        linked[rival == NONE ? peak : rival] = false;
        linked[peak] = true;
        claimant[t] = peak;
      }
    }
  }

  private void advance(int scan) {
    float[] mz = series.mz()[scan];
    float[] intensity = series.intensity()[scan];
    previousPeak[scan] = new int[mz.length];
    scansBack[scan] = new byte[mz.length];
    next.size = 0;
    int peak = 0;
    for (int t = 0; t <= open.size; t++) {
      for (; peak < mz.length && (t == open.size || mz[peak] < open.mz[t]); peak++) {
        if (!linked[peak]) {
          next.insert(mz[peak], intensity[peak], scan, peak);
        }
      }
      if (t < open.size) {
        carry(t, scan);
      }
    }
    OpenTraces spare = open;
    open = next;
    next = spare;
  }

  private void carry(int t, int scan) {
    int peak = claimant[t];
    if (peak != NONE) {
      previousPeak[scan][peak] = open.lastPeak[t];
      scansBack[scan][peak] = (byte) (scan - open.lastScan[t]);
      float added = series.intensity()[scan][peak];
      float weight = MEMORY * open.weight[t] + added;
      float mz = open.mz[t] + (series.mz()[scan][peak] - open.mz[t]) * (added / weight);
      next.insert(mz, weight, scan, peak);
    } else if (scan - open.lastScan[t] <= missedScans) {
      next.insert(open.mz[t], open.weight[t], open.lastScan[t], open.lastPeak[t]);
    } else {
      close(t);
    }
  }

  private void close(int t) {
    int first = open.lastScan[t];
    for (int peak = open.lastPeak[t]; scansBack[first][peak] > 0; ) {
      int back = scansBack[first][peak];
      peak = previousPeak[first][peak];
      first -= back;
    }
    trace.firstScan = first;
    trace.length = open.lastScan[t] - first + 1;
    int peak = open.lastPeak[t];
    for (int scan = open.lastScan[t]; ; ) {
      float intensity = series.intensity()[scan][peak];
      trace.mz[scan - first] = series.mz()[scan][peak];
      trace.intensity[scan - first] = intensity;
      if (scan == first) {
        break;
      }
      int before = scan - scansBack[scan][peak];
      peak = previousPeak[scan][peak];
      // A missed point was below the detection limit, and so below both of its neighbours.
      float guess = Math.min(intensity, series.intensity()[before][peak]) / 2;
      while (--scan > before) {
        trace.mz[scan - first] = 0;
        trace.intensity[scan - first] = guess;
      }
    }
    sink.accept(trace);
  }

  /** The traces that may still grow, by rising m/z. */
  private static final class OpenTraces {
    final float[] mz;
    final float[] weight;
    final int[] lastScan;
    final int[] lastPeak;
    int size;

    OpenTraces(int capacity) {
      mz = new float[capacity];
      weight = new float[capacity];
      lastScan = new int[capacity];
      lastPeak = new int[capacity];
    }

    /** Traces come nearly in order, so this rarely moves any. */
    void insert(float newMz, float newWeight, int scan, int peak) {
      int at = size++;
      for (; at > 0 && mz[at - 1] > newMz; at--) {
        mz[at] = mz[at - 1];
        weight[at] = weight[at - 1];
        lastScan[at] = lastScan[at - 1];
        lastPeak[at] = lastPeak[at - 1];
      }
      mz[at] = newMz;
      weight[at] = newWeight;
      lastScan[at] = scan;
      lastPeak[at] = peak;
    }
  }
}
