package org.swathe.engine.score;

import static org.swathe.engine.score.Approximate.max;
import static org.swathe.engine.score.Approximate.sqrt;
import static org.swathe.engine.score.Approximate.square;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.swathe.engine.extract.Extractor;
import org.swathe.engine.extract.PeakIndex;
import org.swathe.engine.extract.TallPeaks;
import org.swathe.engine.extract.Trace;
import org.swathe.engine.model.Calibration;
import org.swathe.engine.model.MassModel;
import org.swathe.engine.model.PeakShape;
import org.swathe.engine.model.TimeModel;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragments;

/**
 * Finds the few scans of an assay's time window that deserve full scoring. Its strongest fragments
 * are smoothed to the run's peak width; a scan scores by how rare those present are and by how well
 * they agree with the library.
 */
final class CandidateFinder {
  static final int MAX_CANDIDATES = 3;
  private static final int MAX_FRAGMENTS = LibraryIons.MAX_FRAGMENTS;

  /** A weaker peak than this share of the best almost never wins after full scoring. */
  private static final float MIN_SHARE_OF_BEST = 0.3f;

  /** A peak outside the RT window needs all but one of this many strongest fragments tall. */
  private static final int STRONG_FRAGMENTS = 6;

  private static final int MAX_MARGIN = Probe.CAPACITY;

  private final Extractor extractor;
  private final PeakIndex index;
  private final MassModel mass;
  private final TimeModel time;
  private final PeakShape shape;

  /** The smoothing kernel at each scan, made when first needed. */
  private final float[][] kernels;

  private final Trace trace;
  private final float[] smoothed;
  private final float[] rarity;
  private final float[] dot;
  private final float[] total;
  private final int[] bestScans = new int[MAX_CANDIDATES + 1];
  private final float[] bestScores = new float[MAX_CANDIDATES + 1];
  private float[] kernel = {1};
  private int margin;
  private @Nullable TallPeaks tallPeaks;
  private final float middleDrift;
  private int windowFrom;
  private int windowTo;
  private int found;

  CandidateFinder(Extractor extractor, Calibration calibration) {
    this.extractor = extractor;
    index = extractor.index();
    mass = calibration.ms2();
    time = calibration.time();
    shape = calibration.peakShape();
    middleDrift = mass.driftAt(index.seconds(index.scanCount() / 2));
    kernels = new float[index.scanCount()][];
    int capacity = index.scanCount() + 2 * MAX_MARGIN;
    trace = new Trace(capacity);
    smoothed = new float[capacity];
    rarity = new float[capacity];
    dot = new float[capacity];
    total = new float[capacity];
  }

  /** Returns how many candidates there are; {@link #scan} then gives them, the best first. */
  int find(Assay assay) {
    found = 0;
    double expected = time.seconds().at(assay.irt());
    windowFrom = 0;
    windowTo = index.scanCount();
    if (!Double.isNaN(expected)) {
      double half = time.halfWindowSeconds().at(assay.irt());
      if (expected + half < index.seconds(0) || expected - half > index.seconds(windowTo - 1)) {
        windowTo = 0;
        return 0;
      }
      windowFrom = index.scanAt(expected - half);
      windowTo = Math.min(windowTo, index.scanAt(expected + half) + 2);
    }
    look(assay, windowFrom, windowTo, expected);
    while (found > 1 && bestScores[found - 1] < MIN_SHARE_OF_BEST * bestScores[0]) {
      found--;
    }
    return found;
  }

  /**
   * Whether the assay last given to {@link #find} has a strong peak outside its RT window, as one
   * does whose library RT is far off. It is then the first candidate.
   */
  boolean findElsewhere(Assay assay) {
    if (time.farOffSeconds() == 0 || windowTo - windowFrom == index.scanCount()) {
      return false;
    }
    if (tallPeaks == null) {
      tallPeaks = new TallPeaks(index, STRONG_FRAGMENTS - 1);
    }
    tallPeaks.clear();
    for (int f = 0; f < Math.min(STRONG_FRAGMENTS, assay.fragments().size()); f++) {
      double mz = assay.fragments().mz(f);
      tallPeaks.add(mass.expected(mz, middleDrift), mass.halfWidth(mz));
    }
    found = 0;
    int slice = TallPeaks.SLICE_SCANS;
    for (int scan = tallPeaks.next(0); scan >= 0; scan = tallPeaks.next(scan + slice)) {
      if (scan < windowFrom || scan + slice > windowTo) {
        look(
            assay,
            Math.max(0, scan - slice),
            Math.min(index.scanCount(), scan + 2 * slice),
            Double.NaN);
      }
    }
    return found > 0 && (bestScans[0] < windowFrom || bestScans[0] >= windowTo);
  }

  private void look(Assay assay, int from, int to, double expectedSeconds) {
    kernel = kernelAt((from + to) >>> 1);
    margin = kernel.length / 2;
    int length = to - from + 2 * margin;
    combine(length, accumulate(assay.fragments(), from, to, length));
    pick(from, to, expectedSeconds, time.spreadSeconds().at(assay.irt()));
  }

  private float[] kernelAt(int scan) {
    if (kernels[scan] == null) {
      float widthScans = (float) (shape.widthAt(index.seconds(scan)) / index.cycleSeconds());
      int reach = Math.max(1, Math.min(MAX_MARGIN, Math.round(widthScans * 0.7f)));
      float[] weights = new float[2 * reach + 1];
      float sum = 0;
      for (int k = 0; k < weights.length; k++) {
        weights[k] = shape.height((reach - k) / max(1.5f, widthScans * 0.85f));
        sum += weights[k];
      }
      for (int k = 0; k < weights.length; k++) {
        weights[k] /= sum;
      }
      kernels[scan] = weights;
    }
    return kernels[scan];
  }

  int scan(int candidate) {
    return bestScans[candidate];
  }

  private float accumulate(Fragments fragments, int from, int to, int length) {
    Arrays.fill(rarity, 0, length, 0);
    Arrays.fill(dot, 0, length, 0);
    Arrays.fill(total, 0, length, 1e-9f);
    int middle = (from + to) >>> 1;
    float drift = mass.driftAt(index.seconds(middle));

    float libraryTotal = 0;
    for (int f = 0; f < Math.min(MAX_FRAGMENTS, fragments.size()); f++) {
      float share = LibraryIons.share(fragments, f);
      libraryTotal += share;
      float mz = mass.expected(fragments.mz(f), drift);
      float halfWidth = mass.halfWidth(mz);
      extractor.extract(mz, halfWidth, from, to, trace);
      if (trace.seenCount() > 0) {
        float background = smooth(from) / (to - from);
        float weight = 1 - Approximate.log(max(2e-3f, index.chance(mz, halfWidth, middle)));
        addFragment(length, weight, 0.5f + background, sqrt(share));
      }
    }
    return libraryTotal;
  }

  /** Spreads each peak over its neighbours, less the further its mass is off. Returns the sum. */
  private float smooth(int from) {
    float[] intensity = trace.intensity();
    float sum = 0;
    for (int i = 0; i < trace.seenCount(); i++) {
      int point = trace.seen(i);
      float offset = trace.offset(point);
      float height =
          intensity[point] / index.detectionFloor(from + point) * (1 - 0.9f * offset * offset);
      sum += sqrt(height);
      for (int k = 0; k < kernel.length; k++) {
        smoothed[point + k] += height * kernel[k];
      }
    }
    return sum;
  }

  /** Same index in every array and no branch, so that the compiler vectorises it. */
  private void addFragment(int length, float weight, float background, float libraryRoot) {
    for (int i = 0; i < length; i++) {
      float height = smoothed[i];
      rarity[i] += weight * height / (height + background);
      dot[i] += libraryRoot * (float) Math.sqrt(height);
      total[i] += height;
      smoothed[i] = 0;
    }
  }

  private void combine(int length, float libraryTotal) {
    for (int i = 0; i < length; i++) {
      rarity[i] *= 0.4f + 0.6f * dot[i] * dot[i] / (total[i] * libraryTotal);
    }
  }

  private void pick(int from, int to, double expectedSeconds, double spreadSeconds) {
    for (int scan = from; scan < to; scan++) {
      int i = scan - from + margin;
      float score = rarity[i];
      boolean contends = found < MAX_CANDIDATES ? score > 0 : score > bestScores[found - 1];
      if (contends && isLocalMaximum(i)) {
        if (!Double.isNaN(expectedSeconds)) {
          float miss = (float) ((index.seconds(scan) - expectedSeconds) / spreadSeconds);
          score *= 0.6f + 0.4f / (1 + 0.25f * square(miss));
        }
        insert(scan, score);
      }
    }
  }

  private boolean isLocalMaximum(int i) {
    for (int d = 1; d <= margin; d++) {
      if (rarity[i - d] >= rarity[i] || rarity[i + d] > rarity[i]) {
        return false;
      }
    }
    return true;
  }

  private void insert(int scan, float score) {
    int at = found;
    while (at > 0 && bestScores[at - 1] < score) {
      bestScores[at] = bestScores[at - 1];
      bestScans[at] = bestScans[at - 1];
      at--;
    }
    bestScores[at] = score;
    bestScans[at] = scan;
    found = Math.min(MAX_CANDIDATES, found + 1);
  }
}
