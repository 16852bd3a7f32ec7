package org.swathe.spectra.acquisition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.swathe.spectra.Peaks;
import org.swathe.spectra.ScanSeries;
import org.swathe.spectra.peaks.PeakBuffer;

/**
 * Shares each peak of a staggered window between the window's halves, after Amodei et al. (J. Am.
 * Soc. Mass Spectrom. 2019, 30, 669). The overlapping windows, interpolated to the scan's time,
 * show which half the peak came from. Their non-negative system is cut to the two windows on each
 * side, which can be solved directly. The shares add up to the measured intensity.
 */
final class Demultiplexer {
  /** Weak Orbitrap peaks scatter by up to this from scan to scan. */
  private static final float MIN_TOLERANCE = 15e-6f;

  /** The weakest peaks stray this many times as far as a base peak typically does. */
  private static final float BASE_PEAK_STEPS = 8;

  /** Base peaks further apart than this are different ions, even in an ion trap. */
  private static final float MAX_TOLERANCE = 1000e-6f;

  private final Stagger stagger;
  private final IntFunction<ScanSeries> recorded;
  private final float tolerance;

  private record Scan(double seconds, Peaks peaks) {}

  Demultiplexer(Stagger stagger, IntFunction<ScanSeries> recorded) {
    this.stagger = stagger;
    this.recorded = recorded;
    tolerance = tolerance(recorded.apply(stagger.above()[stagger.halves().size() / 2]));
  }

  /** The scans of one half, at the times of both windows that hold it. */
  ScanSeries half(int half) {
    // The three windows that hold or lie below the half, outwards, and those above it.
    @Nullable ScanSeries[] down = new ScanSeries[3];
    @Nullable ScanSeries[] up = new ScanSeries[3];
    for (int step = 0; step < 3; step++) {
      down[step] = load(stagger.below(), half - step);
      up[step] = load(stagger.above(), half + step);
    }
    List<Scan> scans = new ArrayList<>();
    split(down, up, scans);
    split(up, down, scans);
    ScanSeries single = load(stagger.single(), half);
    for (int i = 0; single != null && i < single.size(); i++) {
      scans.add(new Scan(single.seconds()[i], new Peaks(single.mz()[i], single.intensity()[i])));
    }
    scans.sort(Comparator.comparingDouble(Scan::seconds));
    return new ScanSeries(
        scans.stream().mapToDouble(Scan::seconds).toArray(),
        scans.stream().map(scan -> scan.peaks().mz()).toArray(float[][]::new),
        scans.stream().map(scan -> scan.peaks().intensity()).toArray(float[][]::new),
        null);
  }

  private @Nullable ScanSeries load(int[] windows, int half) {
    boolean exists = half >= 0 && half < windows.length && windows[half] != Stagger.NONE;
    return exists ? recorded.apply(windows[half]) : null;
  }

  /** Adds the share of each scan of {@code own[0]} that falls where {@code facing[0]} overlaps. */
  private void split(@Nullable ScanSeries[] own, @Nullable ScanSeries[] facing, List<Scan> scans) {
    ScanSeries series = own[0];
    PeakBuffer kept = new PeakBuffer(false);
    for (int scan = 0; series != null && scan < series.size(); scan++) {
      double seconds = series.seconds()[scan];
      Interpolation near = new Interpolation(facing[0], seconds, tolerance);
      Interpolation beyondNear = new Interpolation(facing[1], seconds, tolerance);
      Interpolation far = new Interpolation(own[1], seconds, tolerance);
      Interpolation beyondFar = new Interpolation(own[2], seconds, tolerance);
      float[] mz = series.mz()[scan];
      for (int peak = 0; peak < mz.length; peak++) {
        float whole = series.intensity()[scan][peak];
        float here = near.at(mz[peak]);
        float there = far.at(mz[peak]);
        // The outermost half has no second window, and gets what the inner one does not explain.
        here = facing[0] == null ? Math.max(0, whole - there) : here;
        there = own[1] == null ? Math.max(0, whole - here) : there;
        float share = here == 0 && there == 0 ? whole / 2 : there == 0 ? whole : 0;
        if (here > 0 && there > 0) {
          share = contested(whole, here, beyondNear.at(mz[peak]), there, beyondFar.at(mz[peak]));
        }
        if (share > 0) {
          kept.add(mz[peak], share, 0);
        }
      }
      scans.add(new Scan(seconds, kept.toPeaks()));
    }
  }

  /**
   * This half's part of a peak that both overlapping windows show. A half holds at most what its
   * overlapping window does, and at least what the window beyond that cannot account for.
   */
  static float contested(
      float whole, float here, float beyondHere, float there, float beyondThere) {
    if (here + there <= whole) {
      return whole * (here / (here + there));
    }
    float leastHere = Math.max(0, here - beyondHere);
    float leastThere = Math.max(0, there - beyondThere);
    if (leastHere + leastThere >= whole) {
      return whole * (leastHere / (leastHere + leastThere));
    }
    return (Math.max(leastHere, whole - there) + Math.min(here, whole - leastThere)) / 2;
  }

  /** How far one ion's m/z strays between scans, as a share of it, judged by the base peaks. */
  private static float tolerance(ScanSeries series) {
    DoubleStream.Builder steps = DoubleStream.builder();
    for (int scan = 1; scan < series.size(); scan++) {
      steps.add(Math.abs(basePeakMz(series, scan) / basePeakMz(series, scan - 1) - 1));
    }
    double[] sorted = steps.build().filter(step -> step < MAX_TOLERANCE).sorted().toArray();
    double typical = sorted.length == 0 ? 0 : sorted[(sorted.length - 1) / 2];
    return (float) Math.min(MAX_TOLERANCE, Math.max(MIN_TOLERANCE, BASE_PEAK_STEPS * typical));
  }

  private static double basePeakMz(ScanSeries series, int scan) {
    float[] intensity = series.intensity()[scan];
    int base = 0;
    for (int peak = 1; peak < intensity.length; peak++) {
      base = intensity[peak] > intensity[base] ? peak : base;
    }
    return intensity.length == 0 ? Double.NaN : series.mz()[scan][base];
  }
}
